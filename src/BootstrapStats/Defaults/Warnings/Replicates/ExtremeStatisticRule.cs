namespace BootstrapStats;

/// <summary>No resample can pass a maximum. Study: `warnings`.</summary>
internal sealed class ExtremeStatisticRule() : TiesRule(WarningCode.ExtremeStatistic)
{
    public override string When =>
        "No replicate passes the estimate, 30% to 75% equal it, and the others take few values";

    // Below an extreme the replicates are the next few observations; next to a boundary they vary smoothly.
    public static bool Shows(Ties ties) =>
        ties is { IsEdgeEstimate: true, AtEdge: > 0.3 and < 0.75 }
        && ties.Distinct <= 0.6 * (1 - ties.AtEdge) * ties.Examined + 2;

    protected override string Describe(EstimateFacts facts, Ties ties) =>
        Invariant($"No resample of '{facts.Name}' passes the estimate, and {100 * ties.AtEdge:F0}% equal it, as for a ")
        + "maximum or minimum, so the true value may well lie beyond the interval. Use a high or low quantile instead"
        + (facts.Design.TakesResampler ? ", or Resampler.Subsampling." : ".");
}
