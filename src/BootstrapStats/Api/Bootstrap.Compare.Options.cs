namespace BootstrapStats;

// The options in the place of the resamplers, for independent rows.
public static partial class Bootstrap
{
    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<T> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        Compare(first, second, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericStatistic statistic, Contrast contrast,
        BootstrapOptions? options) =>
        Compare(first, second, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> first, IEnumerable<(TFirst, TSecond)> second, PairedStatistic statistic,
        Contrast contrast, BootstrapOptions? options) =>
        Compare(first, second, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        Compare(first, second, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], decimal> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        Compare(first, second, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static VectorResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double[]> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        Compare(first, second, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static VectorResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, VectorStatistic<T> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        Compare(first, second, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static VectorResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericVectorStatistic statistic, Contrast contrast,
        BootstrapOptions? options) =>
        Compare(first, second, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    public static VectorResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericVectorStatistic statistic, BootstrapOptions? options) =>
        Compare(first, second, statistic, Contrast.Difference, null, null, options);
}
