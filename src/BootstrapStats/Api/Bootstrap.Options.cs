namespace BootstrapStats;

// The options straight after the statistic. `new()` converts to a resampler too, so these forms rank above those.
public static partial class Bootstrap
{
    /// <summary>Bootstraps a statistic of independent rows.</summary>
    /// <remarks>
    /// The default interval can call a function 22 times as often as the run, on samples of other sizes, and reports
    /// that to <see cref="BootstrapOptions.Progress"/>: see <see cref="Statistic.Of"/>. A function of means or of sorted
    /// values is far faster through <c>Statistic.OfMeans</c> or <c>Statistic.OfSorted</c>.
    /// </remarks>
    /// <param name="data">At least two rows.</param>
    /// <param name="statistic">What to compute from each resample. A function runs on several threads at once.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    [OverloadResolutionPriority(2)]
    public static BootstrapResult Run<T>(IEnumerable<T> data, Statistic<T> statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    [OverloadResolutionPriority(2)]
    public static BootstrapResult Run<T>(IEnumerable<T> data, NumericStatistic statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    [OverloadResolutionPriority(2)]
    public static BootstrapResult Run<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> data, PairedStatistic statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    [OverloadResolutionPriority(2)]
    public static BootstrapResult Run<T>(IEnumerable<T> data, Func<T[], double> statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    [OverloadResolutionPriority(1)]
    public static BootstrapResult Run<T>(IEnumerable<T> data, Func<T[], decimal> statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    [OverloadResolutionPriority(2)]
    public static VectorResult Run<T>(IEnumerable<T> data, Func<T[], double[]> statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    [OverloadResolutionPriority(2)]
    public static VectorResult Run<T>(IEnumerable<T> data, VectorStatistic<T> statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    [OverloadResolutionPriority(2)]
    public static VectorResult Run<T>(
        IEnumerable<T> data, NumericVectorStatistic statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <summary>Bootstraps the coefficients of a model, with its default resampler.</summary>
    /// <param name="model">The fitted model.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    [OverloadResolutionPriority(2)]
    public static VectorResult Run(Model model, BootstrapOptions? options) => Run(model, null, options);
}
