namespace BootstrapStats;

public static partial class Statistic
{
    /// <summary>
    /// The Gini coefficient of amounts that are not negative, from 0 to 1: Σ(2i − n − 1)x₍ᵢ₎/(nΣx) over the sorted
    /// values, with no factor n/(n − 1). Its standard error comes from the delta method.
    /// </summary>
    public static NumericStatistic Gini { get; } = new BuiltInNumeric(
        new CellEstimator<double>("Gini", new StatisticKind.Shape(ValueRange.ZeroToOne), data => new GiniTable(data))
        {
            Fault = GiniTable.Fault,
            SumsExtremes = true,
        });

    /// <summary>
    /// The distance between the quartiles, each as <see cref="Quantile"/> gives it (type 7, as R's <c>IQR</c> and
    /// SciPy's <c>iqr</c>). It has no standard error of its own.
    /// </summary>
    public static NumericStatistic InterquartileRange { get; } =
        OfOrder("interquartile range", new StatisticKind.RobustSpread(), data => new InterquartileTable(data));

    /// <summary>
    /// The median distance from the median. It is unscaled, as SciPy's is; R's <c>mad</c> multiplies it by 1.4826. It
    /// has no standard error of its own.
    /// </summary>
    public static NumericStatistic MedianAbsoluteDeviation { get; } =
        OfOrder("median absolute deviation", new StatisticKind.RobustSpread(), data => new MedianDeviationTable(data));

    /// <summary>
    /// The mean once the ⌊n·proportion⌋ least values, and as many greatest, are replaced by the nearest of the others.
    /// Its standard error allows for the error in those two cuts.
    /// </summary>
    /// <param name="proportion">The share replaced at each end: at least 0 and below 0.5.</param>
    public static NumericStatistic WinsorizedMean(double proportion)
    {
        Check.That(proportion, proportion is >= 0 and < 0.5, "at least 0 and below 0.5; for 5% at each end, pass 0.05");
        return OfOrder(
            Invariant($"winsorized mean({proportion})"), new StatisticKind.RobustLocation(ValueRange.All),
            data => new WinsorizedMeanTable(data, proportion), sumsExtremes: proportion == 0);
    }

    /// <summary>
    /// The mean of the values beyond a quantile, also called expected shortfall or CVaR: 0.05 gives the mean of the
    /// lowest 5%, and 0.95 that of the highest 5%. Where the tail is no whole number of values, the one at its edge
    /// counts in part. The sign is that of the data. Its standard error comes from the delta method.
    /// </summary>
    /// <param name="probability">
    /// Where the tail starts, strictly between 0 and 1. Up to 0.5 it is the lower tail, and above that the upper one.
    /// </param>
    public static NumericStatistic TailMean(double probability)
    {
        Check.That(
            probability, probability is > 0 and < 1,
            "strictly between 0 and 1; pass 0.05 for the lowest 5%, or 0.95 for the highest 5%");
        return OfOrder(
            Invariant($"mean {(TailMeanTable.IsLower(probability) ? "below" : "above")} quantile({probability})"),
            new StatisticKind.TailMean(Math.Min(probability, 1 - probability)),
            data => new TailMeanTable(data, probability), sumsExtremes: true);
    }

    /// <summary>
    /// Makes a statistic from a function of the values in rising order. The data is sorted once, and each resample is
    /// written out in order, which is many times faster than sorting it. The default interval calls the function at
    /// most about twice as often as the run does, also with a few values left out.
    /// </summary>
    /// <param name="value">
    /// The statistic of sorted values. It runs on several threads at once, and may overwrite the array but must not
    /// keep it.
    /// </param>
    /// <param name="name">The name that results print.</param>
    /// <example>
    /// <code>
    /// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
    /// NumericStatistic topHalf = Statistic.OfSorted(x => x[(x.Length / 2)..].Average(), "mean of the top half");
    /// Console.WriteLine(Bootstrap.Run(weights, topHalf));
    /// </code>
    /// </example>
    public static NumericStatistic OfSorted(Func<double[], double> value, string name = "statistic")
    {
        Check.NotNull(value);
        return new BuiltInNumeric(new SortedFunctionEstimator(name, sorted => [value(sorted)], _ => [name]));
    }

    /// <summary>Makes a statistic with several components from a function of the values in rising order.</summary>
    /// <param name="values">
    /// The components for sorted values: always the same number of them. It runs on several threads at once, and may
    /// overwrite the array but must not keep it.
    /// </param>
    /// <param name="names">A different name for each component.</param>
    public static NumericVectorStatistic OfSorted(Func<double[], double[]> values, IEnumerable<string>? names = null)
    {
        string[]? list = ComponentNames.Read(names);
        return new(new SortedFunctionEstimator(
            "statistic", Check.NotNull(values), width => ComponentNames.OrNumbered(list, width)));
    }

    private static BuiltInNumeric OfOrder(
        string name, StatisticKind kind, Func<double[], SortedTable> table, bool sumsExtremes = false) =>
        new(new CellEstimator<double>(name, kind, table) { HasCuts = true, SumsExtremes = sumsExtremes });
}
