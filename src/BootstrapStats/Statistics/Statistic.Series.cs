namespace BootstrapStats;

public static partial class Statistic
{
    /// <summary>
    /// The largest fall from a peak, as a share of that peak from 0 to 1, of wealth that compounds simple returns (0.01
    /// for 1%). The starting wealth counts as a peak. It belongs to one path of one length, so its only interval is the
    /// percentile one: the range of the drawdowns of resampled paths as long as the data.
    /// </summary>
    public static NumericStatistic MaxDrawdown { get; } = new BuiltInNumeric(new DrawdownEstimator());

    /// <summary>
    /// Makes a statistic of lags from a function of the windows of consecutive rows of a series. A block resampler then
    /// draws blocks of whole windows (the block-of-blocks bootstrap), so no window spans a join. The function runs on
    /// several threads at once. It may overwrite the arrays, but must not keep them.
    /// </summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="width">The number of rows in a window: one more than the longest lag.</param>
    /// <param name="value">
    /// The statistic of the windows, each with its oldest row first. The data has n − width + 1 of them, and a resample
    /// about as many, so average over them instead of adding them up.
    /// </param>
    /// <param name="name">The name that results print.</param>
    public static Statistic<T> OfWindows<T>(int width, Func<T[][], double> value, string name = "statistic") =>
        new BuiltIn<T>(new WindowFunctionEstimator<T>(
            name, Check.That(width, width >= 1, "at least 1; for a value and its successor, pass 2"),
            Check.NotNull(value)));
}
