namespace BootstrapStats;

// Records, with a selector for the value that the statistic takes.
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
        BootstrapOptions? options = null) =>
        new(ExecuteContrast(
            first, second, value, Check.NotNull(statistic).Estimator, contrast, (firstResampler, secondResampler),
            options));

    /// <inheritdoc cref="Compare{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, Statistic<T> statistic,
        Contrast contrast, BootstrapOptions? options) =>
        Compare(first, second, value, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, Statistic<T> statistic,
        BootstrapOptions? options = null) =>
        Compare(first, second, value, statistic, Contrast.Difference, null, null, options);

    /// <inheritdoc cref="Compare{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, DataResampler, BootstrapOptions)"/>
    public static VectorResult Compare<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, VectorStatistic<T> statistic,
        Contrast contrast, DataResampler? firstResampler = null, DataResampler? secondResampler = null,
        BootstrapOptions? options = null) =>
        new(ExecuteContrast(
            first, second, value, Check.NotNull(statistic).Estimator, contrast, (firstResampler, secondResampler),
            options));

    /// <inheritdoc cref="Compare{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, DataResampler, BootstrapOptions)"/>
    public static VectorResult Compare<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, VectorStatistic<T> statistic,
        Contrast contrast, BootstrapOptions? options) =>
        Compare(first, second, value, statistic, contrast, null, null, options);

    /// <inheritdoc cref="Compare{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, DataResampler, BootstrapOptions)"/>
    public static VectorResult Compare<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, VectorStatistic<T> statistic,
        BootstrapOptions? options = null) =>
        Compare(first, second, value, statistic, Contrast.Difference, null, null, options);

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

    private static BootstrapRun ExecuteContrast<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, Estimator<T> statistic,
        Contrast contrast, (DataResampler? First, DataResampler? Second) resamplers, BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        NonFiniteRows nonFinite = statistic.NonFiniteUnder(options);
        return ExecuteContrast(
            Dataset<T>.Select(first, value, nonFinite), Dataset<T>.Select(second, value, nonFinite), statistic, contrast,
            resamplers, options);
    }
}
