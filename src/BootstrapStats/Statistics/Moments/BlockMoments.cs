namespace BootstrapStats;

/// <summary>
/// Takes the totals of each block as a difference of running sums, so the cost follows the blocks and not the rows.
/// </summary>
internal sealed class BlockMoments(
    MomentPath path, ColumnMatrix running, ReplicateRandom random, bool studentize, Lazy<Replicator> plain)
    : Replicator
{
    private const double WidestRange = 1e6;

    private readonly Standardization standardization = path.Standardization;
    private readonly Draw draw = new();
    private readonly Scratch<double> influences = new();
    private readonly double[] totals = new double[path.Formula.Columns + 1];
    private readonly Jacobian jacobian = new(path.Formula.Reads);

    /// <summary>
    /// The running sums of each column, twice round so that blocks can wrap. Null if an outlier would cost the later
    /// sums their digits.
    /// </summary>
    public static ColumnMatrix? RunningSums(ColumnTable rows)
    {
        if (2L * rows.Length * rows.ColumnCount > Array.MaxLength - 100)
            return null;
        var running = new ColumnMatrix(2 * rows.Length, rows.ColumnCount);
        for (int column = 0; column < rows.ColumnCount; column++)
        {
            if (HasOutlier(rows[column]))
                return null;
            Accumulate(rows[column], running[column]);
        }

        return running;
    }

    [MethodImpl(Simd.Hot)]
    public override void Compute(int replicate, Span<double> values)
    {
        path.Scheme.Draw(random.Start(replicate), draw);
        ReadOnlySpan<int> starts = draw.Blocks.Starts.Span, lengths = draw.Blocks.Lengths.Span;
        totals[0] = draw.Count;
        for (int column = 0; column < running.ColumnCount; column++)
            totals[column + 1] = Gather.SumOfRises(running[column], starts, lengths);
        if (path.Formula.LosesDigits(totals))
        {
            plain.Value.Compute(replicate, values);
            return;
        }

        path.Formula.Values(totals, standardization, values);
        if (!studentize)
            return;

        path.Formula.Differentiate(totals, standardization, jacobian);
        for (int component = 0, width = jacobian.Factors.Length; component < width; component++)
            values[width + component] = StandardError(component, starts, lengths);
    }

    [MethodImpl(Simd.Hot)]
    private double StandardError(int component, ReadOnlySpan<int> starts, ReadOnlySpan<int> lengths)
    {
        (int[] reads, double[] slopes) = (path.Formula.Reads[component], jacobian.Slopes[component]);
        Span<double> scores = influences.Take(starts.Length);
        scores.Clear();
        for (int i = 1; i < reads.Length; i++)
        {
            ReadOnlySpan<double> sums = running[reads[i] - 1];
            double slope = slopes[i];
            for (int block = 0; block < scores.Length; block++)
                scores[block] += slope * (sums[starts[block] + lengths[block]] - sums[starts[block]]);
        }

        BlockDependence.ScoreInplace(scores, lengths, draw.Count);
        return Math.Abs(jacobian.Factors[component]) * Math.Sqrt(Sums.Squares(scores, 0));
    }

    private static bool HasOutlier(ReadOnlySpan<double> column)
    {
        Span<double> sample = stackalloc double[64];
        int count = 0;
        for (int row = 0; row < column.Length && count < sample.Length; row += 1 + column.Length / sample.Length)
        {
            if (column[row] != 0)
                sample[count++] = Math.Abs(column[row]);
        }

        (double min, double max) = Elementwise.Range(column);
        return count > 0
            && Math.Max(-min, max) > WidestRange * Selection.SelectInplace(sample[..count], (count - 1) / 2);
    }

    [MethodImpl(Simd.Hot)]
    private static void Accumulate(ReadOnlySpan<double> column, Span<double> sums)
    {
        double total = 0;
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = total;
            total += column[i < column.Length ? i : i - column.Length];
        }
    }
}
