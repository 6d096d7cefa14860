namespace BootstrapStats;

public abstract partial class Resampler
{
    /// <summary>
    /// Cuts a series into blocks that do not overlap, and resamples those. The last block may be short.
    /// </summary>
    /// <param name="length">
    /// From 1 to n; by default chosen from the data. <see cref="ResamplingResult.BlockLength"/> says what it was.
    /// </param>
    public static DataResampler Block(int? length = null) => Blocks(BlockKind.NonOverlapping, length);

    /// <summary>
    /// Resamples blocks that start anywhere that they fit. It draws the ends of the series less often.
    /// </summary>
    /// <inheritdoc cref="Block(int?)"/>
    public static DataResampler MovingBlock(int? length = null) => Blocks(BlockKind.Moving, length);

    /// <summary>Resamples blocks that start anywhere and wrap around the end of the series.</summary>
    /// <inheritdoc cref="Block(int?)"/>
    public static DataResampler CircularBlock(int? length = null) => Blocks(BlockKind.Circular, length);

    /// <summary>
    /// Resamples wrapping blocks of random, geometric lengths (Politis and Romano), which is less sensitive to the
    /// choice of length.
    /// </summary>
    /// <param name="length">
    /// The mean length, from 1 to n; by default chosen from the data. <see cref="ResamplingResult.BlockLength"/> says
    /// what it was.
    /// </param>
    public static DataResampler Stationary(double? length = null) => Blocks(BlockKind.Stationary, length);

    /// <summary>
    /// The stationary bootstrap, by the probability Q that a block goes on for another row. Its mean length is 1/(1 −
    /// Q).
    /// </summary>
    /// <param name="probability">Q: at least 0 and below 1.</param>
    public static DataResampler StationaryByContinuation(double probability) =>
        Stationary(
            1 / (1 - Check.That(
                probability, probability is >= 0 and < 1,
                "at least 0 and below 1; for a mean length of 10, pass 0.9")));

    /// <summary>Blocks that do not overlap, of a length chosen from a numeric view of the rows.</summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="view">The number in a row whose dependence matters.</param>
    public static DataResampler Block<T>(Func<T, double> view) =>
        new BlockResampler(BlockKind.NonOverlapping, null, Check.NotNull(view));

    /// <summary>Moving blocks, of a length chosen from a numeric view of the rows.</summary>
    /// <inheritdoc cref="Block{T}"/>
    public static DataResampler MovingBlock<T>(Func<T, double> view) =>
        new BlockResampler(BlockKind.Moving, null, Check.NotNull(view));

    /// <summary>Circular blocks, of a length chosen from a numeric view of the rows.</summary>
    /// <inheritdoc cref="Block{T}"/>
    public static DataResampler CircularBlock<T>(Func<T, double> view) =>
        new BlockResampler(BlockKind.Circular, null, Check.NotNull(view));

    /// <summary>The stationary bootstrap, with a mean length chosen from a numeric view of the rows.</summary>
    /// <inheritdoc cref="Block{T}"/>
    public static DataResampler Stationary<T>(Func<T, double> view) =>
        new BlockResampler(BlockKind.Stationary, null, Check.NotNull(view));

    /// <summary>
    /// The dependent wild bootstrap (Shao), for a least squares regression on rows in order of time. Each residual
    /// keeps its row, and is multiplied by a random sign that is correlated with its neighbours', so the errors may be
    /// serially correlated and have unequal variances. Its standard errors are Newey and West's, with length − 1 lags
    /// and the factor n/(n − k) on the variance.
    /// </summary>
    /// <param name="length">
    /// The bandwidth, from 1 to n: multipliers k rows apart have the correlation 1 − k/length. By default it is chosen
    /// from the data. <see cref="ResamplingResult.BlockLength"/> says what it was.
    /// </param>
    public static ModelResampler DependentWild(int? length = null) =>
        new DependentWildResampler(
            Check.That(
                length, length is null or >= 1,
                "at least 1 and at most the number of rows; leave it out to have one chosen"),
            isAutomatic: length is null);

    private static BlockResampler Blocks(BlockKind scheme, double? length) =>
        new(scheme,
            Check.That(
                length, length is null or (>= 1 and <= int.MaxValue),
                "at least 1 and at most the number of rows; leave it out to have one chosen"));
}
