namespace BootstrapStats;

/// <summary>The bootstrap is not consistent on the edge of what a statistic can be. Study: `warnings`.</summary>
internal sealed class BoundaryRule() : TiesRule(WarningCode.Boundary)
{
    public override string When => "Over 10% of the replicates lie on their least or greatest value";

    public static bool Shows(Ties ties) => ties.AtEdge > 0.1;

    protected override string Describe(EstimateFacts facts, Ties ties) => Invariant(
        $"{100 * ties.AtEdge:F0}% of the resamples give '{facts.Name}' the value {ties.Edge:G6}, and none passes it. "
        + $"Near such a boundary the interval may miss more often than its level says. Collect more data.");
}
