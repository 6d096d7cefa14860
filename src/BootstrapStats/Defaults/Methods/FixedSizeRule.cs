namespace BootstrapStats;

/// <summary>
/// A function that was written for n rows has no jackknife, and even one that survives it has changed its meaning.
/// </summary>
internal sealed class FixedSizeRule : MethodRule
{
    public override string When => "A function throws, or is always NaN, once rows are left out";

    public override string Sentence =>
        "The function failed on samples of another size, so the limits are percentiles of the resamples alone.";

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts is { Varies: true, Data.HasJackknife: true, Design: { KeepsData: true, IsSmoothed: false } }
        && (facts.AsGiven.Influence?.Values.All(double.IsNaN) != false
            || (JackknifeErrorRule.IsWanted(facts) && facts.Jackknifed is null))
            ? new(facts.Bootstrap, IntervalMethod.ExpandedPercentile)
            : null;
}
