namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>
    /// Bootstraps data that is read once and never held, by giving each row a Poisson weight in each replicate.
    /// </summary>
    /// <param name="data">At least two rows, and any number more.</param>
    /// <param name="statistic">
    /// A function of sums, built in or from <c>Statistic.OfMeans</c>: not a quantile or an autocorrelation.
    /// </param>
    /// <param name="options">
    /// The number of replicates, the seed, threads and so on. Progress counts rows, out of a total that is 0 until the
    /// end unless the data has a count.
    /// </param>
    /// <example>
    /// <code>
    /// IEnumerable&lt;double> rows = Enumerable.Range(1, 50_000).Select(row => Math.Sqrt(row % 100));
    /// Console.WriteLine(Bootstrap.Stream(rows, Statistic.Mean, new() { Replicates = 999 }));
    /// </code>
    /// </example>
    public static BootstrapResult Stream<T>(
        IEnumerable<T> data, NumericStatistic statistic, BootstrapOptions? options = null) =>
        new StreamFeed<T, double, long>(NumberReader<T>.For(nameof(data)), null, statistic, options).Read(data);

    /// <inheritdoc cref="Stream{T}(IEnumerable{T}, NumericStatistic, BootstrapOptions)"/>
    public static BootstrapResult Stream<T>(
        IEnumerable<T> data, Statistic<T> statistic, BootstrapOptions? options = null) =>
        new StreamFeed<T, T, long>(static row => row, null, statistic, options).Read(data);

    /// <inheritdoc cref="Stream{T}(IEnumerable{T}, NumericStatistic, BootstrapOptions)"/>
    public static BootstrapResult Stream<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> data, PairedStatistic statistic, BootstrapOptions? options = null) =>
        new StreamFeed<(TFirst, TSecond), (double, double), long>(
            Numbers.PairReader<TFirst, TSecond>(nameof(data)), null, statistic, options)
            .Read(data);

    /// <summary>
    /// A cluster bootstrap in one pass: all the rows of a key get the same weight, wherever they occur.
    /// </summary>
    /// <typeparam name="TRow">The type of a row.</typeparam>
    /// <typeparam name="TValue">What the statistic takes, such as a double or a pair of them.</typeparam>
    /// <typeparam name="TKey">An integer type, string or Guid.</typeparam>
    /// <param name="data">At least two rows, and any number more.</param>
    /// <param name="value">What the statistic takes from a row.</param>
    /// <param name="key">The cluster of a row, such as a user's id.</param>
    /// <param name="statistic">
    /// A function of sums. For a sum, the number of keys counts as random too.
    /// </param>
    /// <param name="options">
    /// The number of replicates, the seed, threads and so on. Progress counts rows, out of a total that is 0 until the
    /// end unless the data has a count.
    /// </param>
    public static BootstrapResult Stream<TRow, TValue, TKey>(
        IEnumerable<TRow> data, Func<TRow, TValue> value, Func<TRow, TKey> key, Statistic<TValue> statistic,
        BootstrapOptions? options = null) =>
        new StreamFeed<TRow, TValue, TKey>(value, Check.NotNull(key), statistic, options).Read(data);

    /// <inheritdoc cref="Stream{T}(IEnumerable{T}, NumericStatistic, BootstrapOptions)"/>
    public static Task<BootstrapResult> StreamAsync<T>(
        IAsyncEnumerable<T> data, NumericStatistic statistic, BootstrapOptions? options = null) =>
        new StreamFeed<T, double, long>(NumberReader<T>.For(nameof(data)), null, statistic, options).ReadAsync(data);

    /// <inheritdoc cref="Stream{T}(IEnumerable{T}, NumericStatistic, BootstrapOptions)"/>
    public static Task<BootstrapResult> StreamAsync<T>(
        IAsyncEnumerable<T> data, Statistic<T> statistic, BootstrapOptions? options = null) =>
        new StreamFeed<T, T, long>(static row => row, null, statistic, options).ReadAsync(data);

    /// <inheritdoc cref="Stream{T}(IEnumerable{T}, NumericStatistic, BootstrapOptions)"/>
    public static Task<BootstrapResult> StreamAsync<TFirst, TSecond>(
        IAsyncEnumerable<(TFirst, TSecond)> data, PairedStatistic statistic, BootstrapOptions? options = null) =>
        new StreamFeed<(TFirst, TSecond), (double, double), long>(
            Numbers.PairReader<TFirst, TSecond>(nameof(data)), null, statistic, options)
            .ReadAsync(data);

    /// <inheritdoc cref="Stream{TRow, TValue, TKey}"/>
    public static Task<BootstrapResult> StreamAsync<TRow, TValue, TKey>(
        IAsyncEnumerable<TRow> data, Func<TRow, TValue> value, Func<TRow, TKey> key, Statistic<TValue> statistic,
        BootstrapOptions? options = null) =>
        new StreamFeed<TRow, TValue, TKey>(value, Check.NotNull(key), statistic, options).ReadAsync(data);

    /// <summary>
    /// Starts a one-pass bootstrap that you feed with spans, and can merge with others over other parts of the data.
    /// </summary>
    /// <typeparam name="T">The type of a row, such as a double or a pair of them.</typeparam>
    /// <param name="statistic">A function of sums, built in or from <c>Statistic.OfMeans</c>.</param>
    /// <param name="options">
    /// The number of replicates, the seed, threads and so on. Parts that will be merged need the same seed.
    /// Progress counts the rows that were added, out of a total of 0.
    /// </param>
    /// <param name="firstRow">
    /// The number of this part's first row in the whole data, which decides the weights of rows without keys. If the
    /// sizes of the parts are not known, space them widely, as with <c>part * 1_000_000_000_000L</c>.
    /// </param>
    public static StreamAccumulator<T> Accumulator<T>(
        Statistic<T> statistic, BootstrapOptions? options = null, long firstRow = 0) =>
        new(statistic, options, firstRow);
}
