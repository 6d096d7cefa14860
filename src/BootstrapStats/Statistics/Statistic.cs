namespace BootstrapStats;

/// <summary>The built-in statistics, which have fast paths, and ways to make a statistic from functions.</summary>
/// <example>
/// <code>
/// double[] price = [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6];
/// double[] sales = [48, 52, 45, 41, 40, 36, 37, 30, 27, 31, 22, 25];
/// Console.WriteLine(Bootstrap.Run(sales, Statistic.TrimmedMean(0.1)));
/// Console.WriteLine(Bootstrap.Run(price.Zip(sales), Statistic.Correlation));
/// </code>
/// </example>
public static partial class Statistic
{
    /// <summary>The mean; of 0/1 data, the proportion. Its standard error is s/√n.</summary>
    public static NumericStatistic Mean { get; } = Numeric(new MeanFormula());

    /// <summary>The sum. Its standard error is s√n.</summary>
    public static NumericStatistic Sum { get; } = Numeric(new SumFormula());

    /// <summary>The variance, with divisor n − 1. Its standard error comes from the delta method.</summary>
    public static NumericStatistic Variance { get; } = Numeric(new VarianceFormula());

    /// <summary>The standard deviation, with divisor n − 1. Its standard error comes from the delta method.</summary>
    public static NumericStatistic StandardDeviation { get; } = Numeric(new StandardDeviationFormula());

    /// <summary>
    /// The geometric mean of positive values. Its standard error comes from that of the mean of their logarithms.
    /// </summary>
    public static NumericStatistic GeometricMean { get; } = Numeric(new GeometricMeanFormula());

    /// <summary>
    /// The standard deviation, with divisor n − 1, over the mean, of values that are not negative. Its standard error
    /// comes from the delta method.
    /// </summary>
    public static NumericStatistic CoefficientOfVariation { get; } = Numeric(new VariationFormula());

    /// <summary>
    /// The skewness m₃/m₂^1.5, from central moments with divisor n: SciPy's default, and not Excel's SKEW. Its standard
    /// error comes from the delta method.
    /// </summary>
    public static NumericStatistic Skewness { get; } =
        Numeric(new StandardizedMomentFormula("skewness", 3, ofNormal: 0, least: double.NegativeInfinity));

    /// <summary>
    /// The excess kurtosis m₄/m₂² − 3, from central moments with divisor n: SciPy's default, and not Excel's KURT. It is
    /// 0 for normal data, and never below −2. Its standard error comes from the delta method.
    /// </summary>
    public static NumericStatistic Kurtosis { get; } =
        Numeric(new StandardizedMomentFormula("excess kurtosis", 4, ofNormal: 3, least: -2));

    /// <summary>
    /// The median: the middle value, or halfway between the middle two. It has no standard error of its own.
    /// </summary>
    public static NumericStatistic Median { get; } = new BuiltInNumeric(new QuantileEstimator("median", 0.5));

    /// <summary>
    /// The mean over the standard deviation of excess returns, for one period. Its standard error comes from the delta
    /// method.
    /// </summary>
    public static NumericStatistic SharpeRatio { get; } = Numeric(new SharpeFormula());

    /// <summary>
    /// Pearson's correlation of pairs. Its standard error comes from the delta method and does not assume normality.
    /// </summary>
    public static PairedStatistic Correlation { get; } = Paired(new CorrelationFormula());

    /// <summary>
    /// Σ first / Σ second over pairs of (numerator, denominator). Its standard error comes from the delta method.
    /// </summary>
    public static PairedStatistic RatioOfSums { get; } = Paired(new RatioFormula());

    /// <summary>
    /// Σ value·weight / Σ weight over pairs of (value, weight); no weight may be negative. Its standard error comes
    /// from the delta method.
    /// </summary>
    public static PairedStatistic WeightedMean { get; } = Paired(new WeightedMeanFormula());

    /// <summary>
    /// A quantile, linear between the values around rank 1 + (n − 1)p (type 7, the default of R, NumPy and Excel).
    /// It has no standard error of its own.
    /// </summary>
    /// <param name="probability">p, from 0 to 1.</param>
    public static NumericStatistic Quantile(double probability)
    {
        Check.That(probability, probability is >= 0 and <= 1, "from 0 to 1; for the 90th percentile, pass 0.9");
        return new BuiltInNumeric(new QuantileEstimator(QuantileEstimator.NameOf(probability), probability));
    }

    /// <summary>Several quantiles from the same resamples, each as <see cref="Quantile"/> gives and names it.</summary>
    /// <param name="probabilities">At least one, all different, and each from 0 to 1.</param>
    public static NumericVectorStatistic Quantiles(params double[] probabilities)
    {
        double[] own = [.. Check.NotNull(probabilities)];
        Check.That(own.Length, own.Length > 0, "at least 1", "The number of probabilities");
        string[] names =
            ComponentNames.Read(own.Select(probability => Quantile(probability).Name), nameof(probabilities))!;
        return new(new QuantileEstimator(own.Length == 1 ? names[0] : "quantiles", own));
    }

    /// <summary>
    /// The mean without the ⌊n·proportion⌋ least and as many greatest values. Its standard error comes from the
    /// winsorized variance.
    /// </summary>
    /// <param name="proportion">The share cut from each end: at least 0 and below 0.5.</param>
    public static NumericStatistic TrimmedMean(double proportion)
    {
        Check.That(
            proportion, proportion is >= 0 and < 0.5, "at least 0 and below 0.5; to cut 20% from each end, pass 0.2");
        return new BuiltInNumeric(new TrimmedMeanEstimator(proportion));
    }

    /// <summary>
    /// The autocorrelation of a series, as R's <c>acf</c> gives it. Each drawn value keeps its original successor, so
    /// the joins between blocks do not bias it. Its standard error comes from the delta method.
    /// </summary>
    /// <param name="lag">At least 1.</param>
    public static NumericStatistic Autocorrelation(int lag = 1) =>
        Numeric(new AutocorrelationFormula(Check.That(lag, lag >= 1, "at least 1")));

    /// <summary>
    /// Makes a statistic from a function, with a name and its own standard error. The functions run on several threads
    /// at once. They may sort or overwrite the array they are given, but must not keep it.
    /// </summary>
    /// <remarks>
    /// The run calls the function once for each resample. With no standard error, the default interval calls it again,
    /// on samples that lack some rows: up to about 1,000 times for a jackknife and, for a small or skewed sample of
    /// under 1,000 rows, 21 more times for each resample. That is 22 times the run in all, it is done when the interval
    /// is first asked for or printed, and <see cref="BootstrapOptions.Progress"/> reports it. To avoid it, ask for
    /// <c>IntervalMethod.Percentile</c> or <c>BCa</c>, or write the statistic with <c>Statistic.OfMeans</c> or
    /// <c>Statistic.OfSorted</c>, which are many times faster.
    /// </remarks>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="value">The statistic of a sample.</param>
    /// <param name="standardError">
    /// Its standard error, from the same sample. With one, the default interval is studentized.
    /// </param>
    /// <param name="name">The name that results print.</param>
    public static Statistic<T> Of<T>(
        Func<T[], double> value, Func<T[], double>? standardError = null, string name = "statistic") =>
        new FunctionStatistic<T>(name, Check.NotNull(value), standardError);

    /// <summary>
    /// Makes a statistic with several components from a function. The functions run on several threads at once. They
    /// may sort or overwrite the array they are given, but must not keep it.
    /// </summary>
    /// <inheritdoc cref="Of" path="/remarks"/>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="values">The components for a sample: always the same number of them.</param>
    /// <param name="standardErrors">A standard error for each component, from the same sample.</param>
    /// <param name="names">A different name for each component.</param>
    public static VectorStatistic<T> OfVector<T>(
        Func<T[], double[]> values, Func<T[], double[]>? standardErrors = null, IEnumerable<string>? names = null) =>
        new(new VectorFunctionEstimator<T>(Check.NotNull(values), standardErrors, ComponentNames.Read(names)));

    internal static Statistic<T> OfDecimal<T>(Func<T[], decimal> statistic)
    {
        Check.NotNull(statistic);
        return Of<T>(rows => (double)statistic(rows));
    }

    private static BuiltInNumeric Numeric(MomentFormula<double> formula) => new(new MomentEstimator<double>(formula));

    private static BuiltInPaired Paired(MomentFormula<(double, double)> formula) =>
        new(new MomentEstimator<(double, double)>(formula));
}
