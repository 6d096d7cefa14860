namespace BootstrapStats;

/// <summary>
/// A user's function of windows of a series. A drawn row brings the window that starts at it in the original series;
/// the last rows start none.
/// </summary>
/// <param name="name">The name that results print.</param>
/// <param name="width">The number of rows in a window.</param>
/// <param name="value">The function.</param>
/// <param name="original">Where the data is itself a resample, the series and the place of each row in it.</param>
internal sealed class WindowFunctionEstimator<T>(
    string name, int width, Func<T[][], double> value, (T[] Series, int[] Places)? original = null)
    : Estimator<T>(name)
{
    public override bool TakesNaN => true;

    public override Estimator<T> On(Dataset<T> data)
    {
        RequireRoom(data.Rows.Length, width);
        return this;
    }

    public override void Validate(Dataset<T> data, Scheme scheme)
    {
        if (data.Counts is not null)
            throw Counting.Unordered(data.Origin.Argument);
        Check.That(
            width, width < data.Rows.Length,
            Invariant($"below the {data.Rows.Length} rows of {data.Origin.Argument}, and well below to be of use"));
        if (scheme.Form is not (ResampleForm.Blocks or ResampleForm.Values))
        {
            throw new ArgumentException(
                $"The statistic '{Name}' takes windows, which overlap, but the {scheme.Name} resampler would treat "
                + "them as independent. Use Resampler.Stationary or Resampler.CircularBlock.");
        }
    }

    public override Estimator<T> Nested(T[] data, Draw draw) => draw.IsWhole
        ? this
        : new WindowFunctionEstimator<T>(
            Name, width, value,
            (original?.Series ?? data, Array.ConvertAll(draw.Rows.ToArray(), row => original?.Places[row] ?? row)));

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new WindowEvaluator(width, value, original);

    /// <summary>Each thread holds its own copy of every window.</summary>
    private static void RequireRoom(int rows, int width) => Check.That(
        width, (long)(rows - width + 1) * width <= Counting.MaxWrittenOut,
        Invariant($"small enough for the windows of {rows:N0} rows to hold at most {Counting.MaxWrittenOut:N0} values ")
        + "between them; use narrower windows, or Statistic.Of with blocks that are longer than a window");

    private sealed class WindowEvaluator(int width, Func<T[][], double> value, (T[] Series, int[] Places)? original)
        : ScalarEvaluator<T>
    {
        private readonly List<T[]> copies = [];
        private readonly Scratch<T[]> windows = new();

        protected override double Value(T[] data, Draw draw)
        {
            (T[] series, int[]? places, int count) = (original?.Series ?? data, original?.Places, 0);
            if (copies.Count == 0)
                RequireRoom(series.Length, width);
            foreach (int row in draw.Rows)
            {
                int start = places?[row] ?? row;
                if (start > series.Length - width)
                    continue;
                if (count == copies.Count)
                    copies.Add(new T[width]);
                Array.Copy(series, start, copies[count++], 0, width);
            }

            T[][] drawn = windows.TakeArray(count);
            copies.CopyTo(0, drawn, 0, count);
            return count == 0 ? double.NaN : value(drawn);
        }
    }
}
