namespace BootstrapStats;

// The options in the place of the resampler, where a unit is a row.
public static partial class Jackknife
{
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static JackknifeResult Run<T>(IEnumerable<T> data, Statistic<T> statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static JackknifeResult Run<T>(IEnumerable<T> data, NumericStatistic statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static JackknifeResult Run<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> data, PairedStatistic statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static JackknifeResult Run<T>(IEnumerable<T> data, Func<T[], double> statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static JackknifeResult Run<T>(IEnumerable<T> data, Func<T[], decimal> statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static ImmutableArray<JackknifeResult> Run<T>(
        IEnumerable<T> data, Func<T[], double[]> statistic, BootstrapOptions? options) =>
        Run(data, statistic, null, options);

    /// <inheritdoc cref="Run{TRow, TValue, T}(IEnumerable{TRow}, Func{TRow, TValue}, Statistic{T}, DataResampler,
    /// BootstrapOptions)"/>
    public static JackknifeResult Run<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> value, Statistic<T> statistic, BootstrapOptions? options) =>
        Run(data, value, statistic, null, options);
}
