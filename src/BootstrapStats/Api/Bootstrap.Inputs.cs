using System.ComponentModel;

namespace BootstrapStats;

// Other ways to hold the data: records with a selector, spans, and the tuples of F#.
public static partial class Bootstrap
{
    /// <summary>Bootstraps a statistic of a value that is selected from each row.</summary>
    /// <param name="data">At least two rows.</param>
    /// <param name="value">
    /// Gives what the statistic takes of a row: a number, a boolean, a time, or a tuple of two.
    /// </param>
    /// <param name="statistic">What to compute from each resample.</param>
    /// <param name="resampler">How resamples are made. Its selectors for clusters and strata get the whole rows.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static BootstrapResult Run<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> value, Statistic<T> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        new(Execute(data, value, Check.NotNull(statistic).Estimator, resampler, options));

    /// <inheritdoc cref="Run{TRow, TValue, T}(IEnumerable{TRow}, Func{TRow, TValue}, Statistic{T}, DataResampler,
    /// BootstrapOptions)"/>
    [OverloadResolutionPriority(2)]
    public static BootstrapResult Run<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> value, Statistic<T> statistic, BootstrapOptions? options) =>
        Run(data, value, statistic, null, options);

    /// <inheritdoc cref="Run{TRow, TValue, T}(IEnumerable{TRow}, Func{TRow, TValue}, Statistic{T}, DataResampler,
    /// BootstrapOptions)"/>
    public static VectorResult Run<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> value, VectorStatistic<T> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        new(Execute(data, value, Check.NotNull(statistic).Estimator, resampler, options));

    /// <inheritdoc cref="Run{TRow, TValue, T}(IEnumerable{TRow}, Func{TRow, TValue}, Statistic{T}, DataResampler,
    /// BootstrapOptions)"/>
    [OverloadResolutionPriority(2)]
    public static VectorResult Run<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> value, VectorStatistic<T> statistic, BootstrapOptions? options) =>
        Run(data, value, statistic, null, options);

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
    public static VectorResult Run<T>(IEnumerable<T> data, Func<T[], double[]> statistic) =>
        Run(data, statistic, null, null);

    /// <summary>Compares two independent samples by a statistic of a value that is selected from each row.</summary>
    /// <param name="first">At least two rows, such as the treated group.</param>
    /// <param name="second">At least two rows, such as the control group.</param>
    /// <param name="value">
    /// Gives what the statistic takes of a row: a number, a boolean, a time, or a tuple of two.
    /// </param>
    /// <param name="statistic">What to compute from each sample.</param>
    /// <param name="contrast">How the two values are compared.</param>
    /// <param name="firstResampler">How the first sample is resampled. Its selectors get the whole rows.</param>
    /// <param name="secondResampler">The same for the second.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static BootstrapResult Compare<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, Statistic<T> statistic,
        Contrast contrast, DataResampler? firstResampler = null, DataResampler? secondResampler = null,
        BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        NonFiniteRows nonFinite = Check.NotNull(statistic).Estimator.NonFiniteUnder(options);
        return new(ExecuteContrast(
            Dataset<T>.Select(first, value, nonFinite), Dataset<T>.Select(second, value, nonFinite),
            statistic.Estimator, contrast, (firstResampler, secondResampler), options));
    }

    /// <inheritdoc cref="Compare{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, Statistic<T> statistic,
        BootstrapOptions? options = null) =>
        Compare(first, second, value, statistic, Contrast.Difference, options: options);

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

    private static BootstrapRun Execute<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> value, Estimator<T> statistic, DataResampler? resampler,
        BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        return BootstrapRun.Execute(
            SampleAnalysis<T>.Create(
                Dataset<T>.Select(data, value, statistic.NonFiniteUnder(options)), statistic, resampler, options),
            options);
    }
}
