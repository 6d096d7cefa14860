namespace BootstrapStats;

/// <summary>What is left when only the replicates are at hand.</summary>
internal sealed class PercentileRule : MethodRule
{
    public override string When => "Any other case: `Smoothed`, `Sieve`, a long stream, or supplied replicates";

    public override string Sentence =>
        "Nothing is at hand to correct for bias or skew, so the limits are percentiles of the resamples.";

    public override IntervalProcedure Choose(RunFacts facts) =>
        new(facts.Bootstrap, facts.Data.Size is null ? IntervalMethod.Percentile : IntervalMethod.ExpandedPercentile);
}
