namespace BootstrapStats;

// Records, with selectors for the values that are compared.
public static partial class Bootstrap
{
    /// <summary>Compares two values of the same rows, such as a measurement before and after.</summary>
    /// <param name="data">At least two rows.</param>
    /// <param name="first">Gives the first value of a row: a number, a boolean, a time, or a tuple of two.</param>
    /// <param name="second">Gives its second value.</param>
    /// <param name="statistic">What to compute from each side.</param>
    /// <param name="contrast">How the two are compared; first − second by default.</param>
    /// <param name="resampler">How the rows are resampled. Its selectors get the whole rows.</param>
    /// <param name="options">The number of replicates, the seed and so on. A row that is dropped leaves both sides.</param>
    public static BootstrapResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> first, Func<TRow, TValue> second, Statistic<T> statistic,
        Contrast contrast = Contrast.Difference, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        new(ExecutePaired(data, first, second, Check.NotNull(statistic).Estimator, contrast, resampler, options));

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, Func{TRow, TValue}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> first, Func<TRow, TValue> second, Statistic<T> statistic,
        Contrast contrast, BootstrapOptions? options) =>
        ComparePaired(data, first, second, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, Func{TRow, TValue}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> first, Func<TRow, TValue> second, Statistic<T> statistic,
        BootstrapOptions? options) =>
        ComparePaired(data, first, second, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, Func{TRow, TValue}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static VectorResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> first, Func<TRow, TValue> second, VectorStatistic<T> statistic,
        Contrast contrast = Contrast.Difference, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        new(ExecutePaired(data, first, second, Check.NotNull(statistic).Estimator, contrast, resampler, options));

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, Func{TRow, TValue}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static VectorResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> first, Func<TRow, TValue> second, VectorStatistic<T> statistic,
        Contrast contrast, BootstrapOptions? options) =>
        ComparePaired(data, first, second, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, Func{TRow, TValue}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static VectorResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> first, Func<TRow, TValue> second, VectorStatistic<T> statistic,
        BootstrapOptions? options) =>
        ComparePaired(data, first, second, statistic, Contrast.Difference, null, options);

    /// <summary>Compares two versions of the same rows by a value that is selected from each row.</summary>
    /// <param name="first">The rows of the first model or measurement.</param>
    /// <param name="second">As many rows, in the same order.</param>
    /// <param name="value">Gives the value of a row: a number, a boolean, a time, or a tuple of two.</param>
    /// <param name="statistic">What to compute from each side.</param>
    /// <param name="contrast">How the two are compared; first − second by default.</param>
    /// <param name="resampler">How the rows are resampled. Its selectors get the whole rows of the first.</param>
    /// <param name="options">The number of replicates, the seed and so on. A row that is dropped leaves both sides.</param>
    public static BootstrapResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, Statistic<T> statistic,
        Contrast contrast = Contrast.Difference, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        new(ExecutePaired(first, second, value, Check.NotNull(statistic).Estimator, contrast, resampler, options));

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, Statistic<T> statistic,
        Contrast contrast, BootstrapOptions? options) =>
        ComparePaired(first, second, value, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, Statistic<T> statistic,
        BootstrapOptions? options) =>
        ComparePaired(first, second, value, statistic, Contrast.Difference, null, options);

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static VectorResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, VectorStatistic<T> statistic,
        Contrast contrast = Contrast.Difference, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        new(ExecutePaired(first, second, value, Check.NotNull(statistic).Estimator, contrast, resampler, options));

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static VectorResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, VectorStatistic<T> statistic,
        Contrast contrast, BootstrapOptions? options) =>
        ComparePaired(first, second, value, statistic, contrast, null, options);

    /// <inheritdoc cref="ComparePaired{TRow, TValue, T}(IEnumerable{TRow}, IEnumerable{TRow}, Func{TRow, TValue},
    /// Statistic{T}, Contrast, DataResampler, BootstrapOptions)"/>
    public static VectorResult ComparePaired<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, VectorStatistic<T> statistic,
        BootstrapOptions? options) =>
        ComparePaired(first, second, value, statistic, Contrast.Difference, null, options);

    private static BootstrapRun ExecutePaired<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> first, Func<TRow, TValue> second, Estimator<T> statistic,
        Contrast contrast, DataResampler? resampler, BootstrapOptions? options)
    {
        TRow[] rows = [.. Counting.RequireOrder(data)];
        return ExecutePaired(
            nonFinite => (
                Dataset<T>.Select(rows, Check.NotNull(first), nonFinite, nameof(first)),
                Dataset<T>.Select(rows, Check.NotNull(second), nonFinite, nameof(second))),
            statistic, contrast, resampler, options);
    }

    private static BootstrapRun ExecutePaired<TRow, TValue, T>(
        IEnumerable<TRow> first, IEnumerable<TRow> second, Func<TRow, TValue> value, Estimator<T> statistic,
        Contrast contrast, DataResampler? resampler, BootstrapOptions? options) =>
        ExecutePaired(
            nonFinite => (Dataset<T>.Select(first, value, nonFinite), Dataset<T>.Select(second, value, nonFinite)),
            statistic, contrast, resampler, options);
}
