namespace BootstrapStats;

/// <summary>
/// The jackknife of a quantile of independent rows, which reads two neighbouring ranks. It matters only whether the row
/// that is left out lies below them, between them or above, so three samples stand for all.
/// </summary>
internal sealed class RankDeletions : Deletions
{
    private readonly SamplingUnits units;
    private readonly int[] rows;

    /// <param name="sorted">The sample.</param>
    /// <param name="rank">The lower of those that are read once a row is gone.</param>
    public RankDeletions(SortedSample sorted, int rank)
    {
        int[] ends = [.. new[] { rank, rank + 1, sorted.Rows.Length - 1 }.Distinct()];
        (units, rows) = (SamplingUnits.Independent(sorted.Rows.Length), Array.ConvertAll(ends, end => sorted.Rows[end]));
        Groups = [new(ends.Length) { Counts = [.. ends.Select((end, at) => (double)end - (at > 0 ? ends[at - 1] : -1))] }];
    }

    public override int Count => rows.Length;

    public override IReadOnlyList<DeletionGroup> Groups { get; }

    public override Deletion At(int sample) => new(rows[sample], default);

    public override double KeptShare(int sample) => 1 - 1.0 / units.RowCount;

    public override Draw Draw(int sample, Draw draw) =>
        new UnitDeletions(units, byWeights: false, int.MaxValue).Draw(rows[sample], draw);
}
