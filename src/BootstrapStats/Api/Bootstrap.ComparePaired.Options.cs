namespace BootstrapStats;

// The options in the place of the resampler, for independent rows.
public static partial class Bootstrap
{
    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<T> statistic, BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<T> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericStatistic statistic, BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericStatistic statistic, Contrast contrast,
        BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> first, IEnumerable<(TFirst, TSecond)> second, PairedStatistic statistic,
        BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> first, IEnumerable<(TFirst, TSecond)> second, PairedStatistic statistic,
        Contrast contrast, BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double> statistic, BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], decimal> statistic, BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static BootstrapResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], decimal> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static VectorResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double[]> statistic, BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static VectorResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double[]> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static VectorResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, VectorStatistic<T> statistic, BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static VectorResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, VectorStatistic<T> statistic, Contrast contrast,
        BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static VectorResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericVectorStatistic statistic, BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// BootstrapOptions)"/>
    public static VectorResult ComparePaired<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericVectorStatistic statistic, Contrast contrast,
        BootstrapOptions? options) =>
        ComparePaired(first, second, statistic, contrast, null, options);
}
