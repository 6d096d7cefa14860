namespace BootstrapStats;

/// <summary>
/// Rows of (actual, score) from the highest score down, in segments of the ROC curve: a run of one class, or a tie that
/// holds both. Cell 2s counts the negatives of segment s, and cell 2s + 1 its positives.
/// </summary>
internal sealed class RocPath
{
    private const int Mixed = 2;

    public RocPath((double Actual, double Score)[] rows)
    {
        double[] keys = Array.ConvertAll(rows, row => -row.Score);
        int[] order = [.. Enumerable.Range(0, rows.Length)];
        Array.Sort(keys, order);
        RoundingTies.MergeInplace(keys);
        Cells = new int[rows.Length];
        int segment = -1, previous = Mixed;
        for (int start = 0, end; start < keys.Length; start = end)
        {
            int kind = (int)rows[order[start]].Actual;
            for (end = start + 1; end < keys.Length && keys[end] == keys[start]; end++)
                kind = rows[order[end]].Actual == kind ? kind : Mixed;
            segment += kind == Mixed || kind != previous ? 1 : 0;
            previous = kind;
            foreach (int row in order.AsSpan(start..end))
                Cells[row] = 2 * segment + (int)rows[row].Actual;
        }

        CellCount = 2 * (segment + 1);
    }

    /// <summary>The cell of each row.</summary>
    public int[] Cells { get; }

    public int CellCount { get; }

    /// <summary>
    /// The true positive rate at each of some rising false positive rates: the highest where the curve is vertical, and
    /// on a straight line through a tie. NaN unless there are both classes.
    /// </summary>
    public static void Rates(ReadOnlySpan<double> counts, double[] grid, Span<double> rates)
    {
        double negatives = 0, positives = 0;
        for (int cell = 0; cell < counts.Length; cell += 2)
            (negatives, positives) = (negatives + counts[cell], positives + counts[cell + 1]);
        if (negatives == 0 || positives == 0)
        {
            rates.Fill(double.NaN);
            return;
        }

        double across = 0, up = 0;
        for (int point = 0, cell = 0; point < grid.Length; point++)
        {
            // A rate such as 0.29 is no binary fraction, yet must reach the 29th of 100 negatives.
            double target = grid[point] * negatives, reach = target + Rounding.Of(target);
            for (; cell < counts.Length && across + counts[cell] <= reach; cell += 2)
                (across, up) = (across + counts[cell], up + counts[cell + 1]);
            double part = cell < counts.Length ? counts[cell + 1] * Math.Max(0, target - across) / counts[cell] : 0;
            rates[point] = (up + part) / positives;
        }
    }

    public void Count(Draw draw, Span<double> counts)
    {
        counts.Clear();
        int[] cells = Cells;
        ReadOnlySpan<double> weights = draw.Weights;
        for (int row = 0; row < weights.Length; row++)
            counts[cells[row]] += weights[row];
        foreach (int row in weights.IsEmpty ? draw.Rows : [])
            counts[cells[row]]++;
    }

    public double[] Count(Draw draw)
    {
        double[] counts = new double[CellCount];
        Count(draw, counts);
        return counts;
    }
}
