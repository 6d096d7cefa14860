namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>
    /// Bootstraps a comparison of two versions of the same rows, such as two models' predictions for one test set. Each
    /// resample takes the same rows from both.
    /// </summary>
    /// <param name="first">The rows of the first model or measurement.</param>
    /// <param name="second">As many rows, in the same order. For a metric, with the same actual values.</param>
    /// <param name="statistic">What to compute from each side. A function runs on several threads at once.</param>
    /// <param name="contrast">How the two are compared; first − second by default.</param>
    /// <param name="resampler">How the rows are resampled; <see cref="Resampler.Iid"/> by default.</param>
    /// <param name="options">
    /// The number of replicates, the seed and so on. A row that is dropped leaves both sides.
    /// </param>
    /// <example>
    /// <code>
    /// double[] before = [112, 98, 105, 131, 120, 99, 143, 108, 117, 102, 125, 110];
    /// double[] after = [91, 84, 102, 88, 95, 79, 110, 86, 93, 90, 99, 83];
    /// Console.WriteLine(Bootstrap.ComparePaired(after, before, Statistic.Mean));
    /// </code>
    /// </example>
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first,
        IEnumerable<T> second,
        Statistic<T> statistic,
        Contrast contrast = Contrast.Difference,
        DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        new(ExecutePaired(first, second, Check.NotNull(statistic).Estimator, contrast, resampler, options));

    /// <summary>
    /// Bootstraps a comparison of a statistic of numbers of any type on two versions of the same rows.
    /// </summary>
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first,
        IEnumerable<T> second,
        NumericStatistic statistic,
        Contrast contrast = Contrast.Difference,
        DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        ComparePaired(
            Numbers.AsDoubles(first),
            Numbers.AsDoubles(second),
            (Statistic<double>)statistic,
            contrast,
            resampler,
            options);

    /// <summary>
    /// Bootstraps a comparison of a metric, or another statistic of pairs, on two versions of the same rows.
    /// </summary>
    public static BootstrapResult ComparePaired<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> first,
        IEnumerable<(TFirst, TSecond)> second,
        PairedStatistic statistic,
        Contrast contrast = Contrast.Difference,
        DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        ComparePaired(
            Numbers.AsDoubles(first),
            Numbers.AsDoubles(second),
            (Statistic<(double, double)>)statistic,
            contrast,
            resampler,
            options);

    /// <summary>
    /// Bootstraps a comparison of a function on two versions of the same rows. It runs on several threads at once.
    /// </summary>
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first,
        IEnumerable<T> second,
        Func<T[], double> statistic,
        Contrast contrast = Contrast.Difference,
        DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        ComparePaired(first, second, Statistic.Of(Check.NotNull(statistic)), contrast, resampler, options);

    /// <summary>
    /// Bootstraps a comparison of a function that returns a decimal on two versions of the same rows. It runs on
    /// several threads at once.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first,
        IEnumerable<T> second,
        Func<T[], decimal> statistic,
        Contrast contrast = Contrast.Difference,
        DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        ComparePaired(first, second, Statistic.OfDecimal(statistic), contrast, resampler, options);

    /// <summary>
    /// Bootstraps a comparison of a function of several numbers on two versions of the same rows. It runs on several
    /// threads at once.
    /// </summary>
    public static VectorResult ComparePaired<T>(
        IEnumerable<T> first,
        IEnumerable<T> second,
        Func<T[], double[]> statistic,
        Contrast contrast = Contrast.Difference,
        DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        ComparePaired(first, second, Statistic.OfVector(Check.NotNull(statistic)), contrast, resampler, options);

    /// <summary>Bootstraps a comparison of each component of a statistic on two versions of the same rows.</summary>
    public static VectorResult ComparePaired<T>(
        IEnumerable<T> first,
        IEnumerable<T> second,
        VectorStatistic<T> statistic,
        Contrast contrast = Contrast.Difference,
        DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        new(ExecutePaired(first, second, Check.NotNull(statistic).Estimator, contrast, resampler, options));

    /// <summary>Bootstraps a comparison of each component of a statistic of numbers of any type, row by row.</summary>
    public static VectorResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericVectorStatistic statistic,
        Contrast contrast = Contrast.Difference, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        ComparePaired(
            Numbers.AsDoubles(first), Numbers.AsDoubles(second), (VectorStatistic<double>)statistic, contrast, resampler,
            options);

    private static BootstrapRun ExecutePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Estimator<T> statistic, Contrast contrast, DataResampler? resampler,
        BootstrapOptions? options) =>
        ExecutePaired(
            nonFinite => (
                Dataset<T>.Read(Counting.RequireOrder(first), nonFinite, nameof(first)),
                Dataset<T>.Read(Counting.RequireOrder(second), nonFinite, nameof(second))),
            statistic, contrast, resampler, options);

    private static BootstrapRun ExecutePaired<T>(
        Func<NonFiniteRows, (Dataset<T> First, Dataset<T> Second)> read, Estimator<T> statistic, Contrast contrast,
        DataResampler? resampler, BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        Check.Defined(contrast);
        (Dataset<T> first, Dataset<T> second) = PairedData.SharedRows(read(statistic.NonFiniteUnder(options)));
        return BootstrapRun.Execute(
            PairedAnalysis<T>.Create(first, second, statistic, contrast, resampler, options), options);
    }
}
