using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace BootstrapStats;

/// <summary>
/// The entry point. The data is read once, copied, and never changed. A function that you pass runs on several threads
/// at once; it may sort or overwrite the array it is given, but must not keep it.
/// </summary>
/// <example>
/// <code>
/// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
/// BootstrapResult result = Bootstrap.Run(weights, Statistic.Mean, new() { Seed = 42 });
/// Console.WriteLine(result);
/// (double lower, double upper) = result.Interval();
/// </code>
/// </example>
public static partial class Bootstrap
{
    /// <summary>Bootstraps a statistic.</summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="data">At least two rows.</param>
    /// <param name="statistic">What to compute from each resample.</param>
    /// <param name="resampler">How resamples are made; <see cref="Resampler.Iid"/> by default.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    /// <exception cref="ArgumentException">
    /// The data is too short or not finite, or the statistic has no finite value on it.
    /// </exception>
    /// <exception cref="InvalidOperationException">The statistic had no finite value on most resamples.</exception>
    /// <example>
    /// <code>
    /// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
    /// Console.WriteLine(Bootstrap.Run(weights, Statistic.Median).Interval());
    /// Console.WriteLine(Bootstrap.Run(weights, x => x.Count(grams => grams > 300) / (double)x.Length).Interval());
    /// </code>
    /// </example>
    public static BootstrapResult Run<T>(
        IEnumerable<T> data, Statistic<T> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        new(Execute(data, Check.NotNull(statistic).Estimator, resampler, options));

    /// <summary>Bootstraps a statistic of numbers of any type.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Run<T>(
        IEnumerable<T> data, NumericStatistic statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(Numbers.AsDoubles(data), (Statistic<double>)statistic, resampler, options);

    /// <summary>Bootstraps a statistic of pairs of numbers of any types.</summary>
    /// <typeparam name="TFirst">The type of a pair's first number.</typeparam>
    /// <typeparam name="TSecond">The type of a pair's second number.</typeparam>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Run<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> data, PairedStatistic statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(Numbers.AsDoubles(data), (Statistic<(double, double)>)statistic, resampler, options);

    /// <summary>
    /// Bootstraps a function of the rows. It runs on several threads at once, and may sort or overwrite the array it is
    /// given.
    /// </summary>
    /// <remarks>
    /// The default interval can call the function 22 times as often as the run, on samples of other sizes, and reports
    /// that to <see cref="BootstrapOptions.Progress"/>: see <see cref="Statistic.Of"/>. A function of means or of sorted
    /// values is far faster through <c>Statistic.OfMeans</c> or <c>Statistic.OfSorted</c>.
    /// </remarks>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Run<T>(
        IEnumerable<T> data, Func<T[], double> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(data, Statistic.Of(Check.NotNull(statistic)), resampler, options);

    /// <summary>
    /// Bootstraps a function that returns a decimal, such as a sum of money. It runs on several threads at once.
    /// </summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static BootstrapResult Run<T>(
        IEnumerable<T> data, Func<T[], decimal> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(data, Statistic.OfDecimal(statistic), resampler, options);

    /// <summary>Bootstraps a function that returns several numbers. It runs on several threads at once.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static VectorResult Run<T>(
        IEnumerable<T> data, Func<T[], double[]> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(data, Statistic.OfVector(Check.NotNull(statistic)), resampler, options);

    /// <summary>
    /// Bootstraps a function that returns several numbers of another type than double. It runs on several threads at
    /// once.
    /// </summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <typeparam name="TNumber">The type of a component.</typeparam>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"
    ///     path="/*[not(self::summary or self::typeparam)]"/>
    [OverloadResolutionPriority(-1)]
    public static VectorResult Run<T, TNumber>(
        IEnumerable<T> data, Func<T[], TNumber[]> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null)
        where TNumber : INumberBase<TNumber>
    {
        Check.NotNull(statistic);
        return Run(
            data, Statistic.OfVector<T>(rows => Array.ConvertAll(statistic(rows), double.CreateChecked)), resampler,
            options);
    }

    /// <summary>Bootstraps a statistic with several components.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static VectorResult Run<T>(
        IEnumerable<T> data, VectorStatistic<T> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        new(Execute(data, Check.NotNull(statistic).Estimator, resampler, options));

    /// <summary>Bootstraps a statistic with several components, of numbers of any type.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static VectorResult Run<T>(
        IEnumerable<T> data, NumericVectorStatistic statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(Numbers.AsDoubles(data), (VectorStatistic<double>)statistic, resampler, options);

    /// <summary>
    /// Makes a result, with its intervals, from replicates that were computed elsewhere. Its seed is 0.
    /// </summary>
    /// <param name="estimate">The statistic on the original sample.</param>
    /// <param name="replicates">At least two replicates. NaN and infinity count as failures.</param>
    /// <param name="extras">What BCa, expanded and studentized intervals need besides.</param>
    public static BootstrapResult FromReplicates(
        double estimate, IEnumerable<double> replicates, ReplicateExtras? extras = null)
    {
        double[] values = [.. Check.NotNull(replicates)];
        if (values.Length < 2)
        {
            throw new ArgumentException(
                Invariant(
                    $"replicates has {values.Length} values, but at least 2 are needed. "
                    + $"Give more; thousands suit intervals."), nameof(replicates));
        }

        return new(
            new BootstrapRun(
                new SuppliedAnalysis(estimate, values, extras ?? new()), new() { Replicates = values.Length, Seed = 0 },
                values));
    }

    private static BootstrapRun Execute<T>(
        IEnumerable<T> data, Estimator<T> statistic, DataResampler? resampler, BootstrapOptions? options) =>
        BootstrapRun.Execute(Prepare(data, statistic, resampler, ref options), options);

    internal static SampleAnalysis<T> Prepare<T>(
        IEnumerable<T> data, Estimator<T> statistic, DataResampler? resampler, [NotNull] ref BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        return SampleAnalysis<T>.Create(
            Dataset<T>.Read(data, statistic.NonFiniteUnder(options)), statistic, resampler, options);
    }
}
