namespace BootstrapStats;

/// <summary>
/// Rows that depend on each other when they share either of two clusters. The variance is that by the first, plus that
/// by the second, less that by the cells where they meet (Cameron, Gelbach and Miller, 2011).
/// </summary>
internal sealed class TwoWayClusters : Dependence
{
    public TwoWayClusters(RowOrigin rows, Labels first, Labels second)
    {
        (SamplingUnits one, SamplingUnits other) = (Labels.Group(rows, first, null), Labels.Group(rows, second, null));
        (Units, Finer) = other.UnitCount < one.UnitCount ? (other, one) : (one, other);
        Cells = Labels.Group(rows, second, first).WithoutStrata();
    }

    /// <summary>The way with fewer clusters, which limits what the data can show; the first if they tie.</summary>
    public override SamplingUnits Units { get; }

    public SamplingUnits Finer { get; }

    public SamplingUnits Cells { get; }

    public override IEnumerable<SamplingUnits> Ways => [Units, Finer];

    public override int RowCount => Units.RowCount;

    public override bool IsSerial => false;

    public override int ScoreCount => Units.UnitCount + Finer.UnitCount + Cells.UnitCount;

    public override int SubtractedCount => Cells.UnitCount;

    public override void Scores(ReadOnlySpan<double> terms, ReadOnlySpan<double> weights, Span<double> scores)
    {
        Units.Scores(terms, weights, scores[..Units.UnitCount]);
        Finer.Scores(terms, weights, scores.Slice(Units.UnitCount, Finer.UnitCount));
        Cells.Scores(terms, weights, scores[^Cells.UnitCount..]);
    }
}
