namespace BootstrapStats;

/// <summary>The ordinary resamples, with each row replaced by the one of the opposite rank.</summary>
internal sealed class MirroredResampler(double[] scores) : RowResampler("antithetic")
{
    private readonly int[] opposites = Opposites(scores);

    protected internal override void Draw(Span<int> rows, ReplicateRandom random)
    {
        random.NextIndices(rows, rows.Length);
        foreach (ref int row in rows)
            row = opposites[row];
    }

    private static int[] Opposites(double[] scores)
    {
        int[] order = [.. Enumerable.Range(0, scores.Length).OrderBy(row => scores[row])];
        int[] opposites = new int[order.Length];
        for (int rank = 0; rank < order.Length; rank++)
            opposites[order[rank]] = order[^(rank + 1)];
        return opposites;
    }
}
