namespace BootstrapStats;

/// <summary>The totals of a formula over some rows: for each replicate, and after those for the rows as they are.</summary>
internal sealed class StreamTotals
{
    private const int RowsAtOnce = 128;

    private readonly MomentFormula formula;
    private readonly Frame frame;
    private readonly double[] totals;

    private StreamTotals(MomentFormula formula, Frame frame, double[] totals) => (this.formula, this.frame, this.totals) = (formula, frame, totals);

    private int Width => formula.Columns + 1;

    private int Replicates => totals.Length / Width - 1;

    public double Estimate => formula.Value(totals.AsSpan(^Width..), frame);

    /// <summary>The strips of replicates are the engine's work items, and each goes through the rows in order.</summary>
    public static StreamTotals Of(MomentFormula formula, Frame frame, ColumnTable rows, ulong[] rowKeys, BootstrapOptions options)
    {
        const int Strip = PoissonWeights.Strip;
        int width = formula.Columns + 1, replicates = options.Replicates;
        Replicator Create()
        {
            (AlignedBuffer<ulong> words, AlignedBuffer<byte> weights) = (new(RowsAtOnce * PoissonWeights.WordsPerRow), new(RowsAtOnce * Strip));
            return Replicator.From((strip, sums) =>
            {
                sums.Clear();
                for (int first = 0; first < rows.Length; first += RowsAtOnce)
                {
                    int count = Math.Min(RowsAtOnce, rows.Length - first);
                    PoissonWeights.Fill(rowKeys.AsSpan(first, count), strip, words.Span, weights.Span);
                    PoissonWeights.Count(weights.Span[..(count * Strip)], sums);
                    for (int column = 0; column < rows.ColumnCount; column++)
                        PoissonWeights.Accumulate(weights.Span, rows[column].Slice(first, count), sums[((column + 1) * Strip)..]);
                }
            });
        }

        double[] strips = Engine.Run(new(BootstrapStage.Replicates, (replicates - 1) / Strip + 1, width * Strip, Create), options), totals = new double[(replicates + 1) * width];
        for (int replicate = 0; replicate < replicates; replicate++)
        {
            for (int total = 0; total < width; total++)
                totals[replicate * width + total] = strips[(replicate / Strip * width + total) * Strip + replicate % Strip];
        }

        totals[^width] = rows.Length;
        rows.Total(default, totals.AsSpan(^(width - 1)..));
        return new(formula, frame, totals);
    }

    /// <summary>The totals over the rows of both, in the units of the first. Neither is changed.</summary>
    public static StreamTotals? Sum(StreamTotals? first, StreamTotals? second)
    {
        if (first is null || second is null)
            return first ?? second;
        double[] sum = [.. second.totals];
        (Change x, Change y) = (Change.Between(second.frame.X, first.frame.X), Change.Between(second.frame.Y, first.frame.Y));
        for (int at = 0; at < sum.Length; at += first.Width)
            first.formula.Reframe(sum.AsSpan(at, first.Width), x, y);
        Elementwise.AddScaled(first.totals, 1, sum);
        return new(first.formula, first.frame, sum);
    }

    /// <param name="fixesCount">Whether a sum is brought to the true number of rows, which Poisson weights would let vary.</param>
    public double[] Values(bool fixesCount) => [.. Enumerable.Range(0, Replicates).Select(replicate =>
        formula.Value(totals.AsSpan(replicate * Width, Width), frame) * (fixesCount && formula is SumFormula ? totals[^Width] / totals[replicate * Width] : 1))];
}
