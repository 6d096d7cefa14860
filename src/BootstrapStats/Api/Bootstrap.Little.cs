namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>
    /// The bag of little bootstraps, for a costly statistic of many independent rows. The statistic sees all the rows
    /// once. Each replicate sees only a subset, with whole weights that add up to the number of all the rows.
    /// </summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="data">Independent rows.</param>
    /// <param name="statistic">A built-in statistic, or a function from Statistic.OfWeights.</param>
    /// <param name="subsetSize">The rows in each subset, from 2 to n/2; by default n to the power 0.7.</param>
    /// <param name="subsets">The number of subsets: at least 2.</param>
    /// <param name="options">The seed, threads and so on. The replicates are shared out among the subsets.</param>
    /// <exception cref="ArgumentException">
    /// The statistic takes no weights, or has no finite value on the data or on a subset.
    /// </exception>
    public static LittleBootstrapResult Little<T>(
        IEnumerable<T> data, Statistic<T> statistic, int? subsetSize = null, int subsets = 20,
        BootstrapOptions? options = null) =>
        RunLittle(data, Check.NotNull(statistic).Estimator, subsetSize, subsets, options)[0];

    /// <inheritdoc cref="Little{T}(IEnumerable{T}, Statistic{T}, int?, int, BootstrapOptions)"/>
    public static LittleBootstrapResult Little<T>(
        IEnumerable<T> data, NumericStatistic statistic, int? subsetSize = null, int subsets = 20,
        BootstrapOptions? options = null) =>
        Little(Numbers.AsDoubles(data), (Statistic<double>)statistic, subsetSize, subsets, options);

    /// <typeparam name="TFirst">The type of a pair's first number.</typeparam>
    /// <typeparam name="TSecond">The type of a pair's second number.</typeparam>
    /// <inheritdoc cref="Little{T}(IEnumerable{T}, Statistic{T}, int?, int, BootstrapOptions)"/>
    public static LittleBootstrapResult Little<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> data, PairedStatistic statistic, int? subsetSize = null, int subsets = 20,
        BootstrapOptions? options = null) =>
        Little(Numbers.AsDoubles(data), (Statistic<(double, double)>)statistic, subsetSize, subsets, options);

    /// <summary>The bag of little bootstraps for a statistic with several components, with a result for each.</summary>
    /// <inheritdoc cref="Little{T}(IEnumerable{T}, Statistic{T}, int?, int, BootstrapOptions)"/>
    public static ImmutableArray<LittleBootstrapResult> Little<T>(
        IEnumerable<T> data, VectorStatistic<T> statistic, int? subsetSize = null, int subsets = 20,
        BootstrapOptions? options = null) =>
        RunLittle(data, Check.NotNull(statistic).Estimator, subsetSize, subsets, options);

    private static ImmutableArray<LittleBootstrapResult> RunLittle<T>(
        IEnumerable<T> data, Estimator<T> statistic, int? subsetSize, int subsets, BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        var bags = LittleBootstraps.Create(
            Dataset<T>.Read(data, statistic.NonFiniteWithoutNaN(options)), statistic, subsetSize, subsets, options);
        double[][] table = bags.Deviations();
        return [.. bags.Whole.Estimates.Select((estimate, component) =>
        {
            double[] values = Array.ConvertAll(table[component], deviation => estimate + deviation);
            var pooled = new BootstrapRun(
                new SuppliedAnalysis(estimate, values, new(), bags.Whole.Names[component]),
                new() { Replicates = values.Length, Seed = 0 }, values);
            return new LittleBootstrapResult(bags, component, table[component], new(pooled));
        })];
    }
}
