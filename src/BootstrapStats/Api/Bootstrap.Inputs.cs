using System.ComponentModel;

namespace BootstrapStats;

// Other ways to hold the data: spans, and the tuples of F#.
public static partial class Bootstrap
{
    /// <summary>Bootstraps a statistic of the numbers in a span.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-3)]
    public static BootstrapResult Run<T>(
        ReadOnlySpan<T> data, NumericStatistic statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(data.ToArray(), statistic, resampler, options);

    /// <inheritdoc cref="Run{T}(ReadOnlySpan{T}, NumericStatistic, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-2)]
    public static BootstrapResult Run<T>(ReadOnlySpan<T> data, NumericStatistic statistic, BootstrapOptions? options) =>
        Run(data.ToArray(), statistic, options);

    /// <summary>Bootstraps a function of the rows in a span. It runs on several threads at once.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-3)]
    public static BootstrapResult Run<T>(
        ReadOnlySpan<T> data, Func<T[], double> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(data.ToArray(), statistic, resampler, options);

    /// <inheritdoc cref="Run{T}(ReadOnlySpan{T}, Func{T[], double}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-2)]
    public static BootstrapResult Run<T>(ReadOnlySpan<T> data, Func<T[], double> statistic, BootstrapOptions? options) =>
        Run(data.ToArray(), statistic, options);

    /// <summary>Lets C# 12, which does not rank overloads, choose one for an array and a function.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-4), EditorBrowsable(EditorBrowsableState.Never)]
    public static BootstrapResult Run<T>(
        T[] data, Func<T[], double> statistic, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        Run(data.AsEnumerable(), statistic, resampler, options);

    /// <inheritdoc cref="Run{T}(T[], Func{T[], double}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-4), EditorBrowsable(EditorBrowsableState.Never)]
    public static BootstrapResult Run<T>(T[] data, Func<T[], double> statistic, BootstrapOptions? options) =>
        Run(data.AsEnumerable(), statistic, options);

    /// <summary>Bootstraps a statistic of pairs that are the ordinary tuples of F#.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Run<TFirst, TSecond>(
        IEnumerable<Tuple<TFirst, TSecond>> data, PairedStatistic statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(Check.NotNull(data).Select(pair => pair.ToValueTuple()), statistic, resampler, options);

    /// <summary>
    /// Lets F#, which does not rank overloads, choose one for a function that returns an array of floats.
    /// </summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-4), EditorBrowsable(EditorBrowsableState.Never)]
    public static VectorResult Run<T>(
        IReadOnlyCollection<T> data, Func<T[], double[]> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(data.AsEnumerable(), statistic, resampler, options);

    /// <inheritdoc cref="Run{T}(IReadOnlyCollection{T}, Func{T[], double[]}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-4), EditorBrowsable(EditorBrowsableState.Never)]
    public static VectorResult Run<T>(
        IReadOnlyCollection<T> data, Func<T[], double[]> statistic, BootstrapOptions? options) =>
        Run(data.AsEnumerable(), statistic, options);

    /// <inheritdoc cref="Run{T}(IReadOnlyCollection{T}, Func{T[], double[]}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-4), EditorBrowsable(EditorBrowsableState.Never)]
    public static VectorResult Run<T>(IEnumerable<T> data, Func<T[], double[]> statistic) =>
        Run(data, statistic, null, null);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    [OverloadResolutionPriority(-2)]
    public static BootstrapResult Compare<T>(
        ReadOnlySpan<T> first, ReadOnlySpan<T> second, NumericStatistic statistic, BootstrapOptions? options = null) =>
        Compare(first.ToArray(), second.ToArray(), statistic, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<TFirst, TSecond>(
        IEnumerable<Tuple<TFirst, TSecond>> first, IEnumerable<Tuple<TFirst, TSecond>> second, PairedStatistic statistic,
        Contrast contrast = Contrast.Difference, DataResampler? firstResampler = null,
        DataResampler? secondResampler = null, BootstrapOptions? options = null) =>
        Compare(
            Check.NotNull(first).Select(pair => pair.ToValueTuple()),
            Check.NotNull(second).Select(pair => pair.ToValueTuple()),
            statistic, contrast, firstResampler, secondResampler, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static VectorResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericVectorStatistic statistic,
        Contrast contrast = Contrast.Difference, DataResampler? firstResampler = null,
        DataResampler? secondResampler = null, BootstrapOptions? options = null) =>
        Compare(Numbers.AsDoubles(first), Numbers.AsDoubles(second), (VectorStatistic<double>)statistic, contrast,
            firstResampler,
            secondResampler, options);
}
