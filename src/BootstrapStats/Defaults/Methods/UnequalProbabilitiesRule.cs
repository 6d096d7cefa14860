namespace BootstrapStats;

/// <summary>Such resamples are off centre by design, which every other method would take for bias.</summary>
internal sealed class UnequalProbabilitiesRule : MethodRule
{
    public override string When => "`Unequal`";

    public override string Sentence =>
        "The rows were drawn with unequal probabilities, so the limits are plain percentiles of the resamples.";

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.Design.IsTilted ? new(facts.Bootstrap, IntervalMethod.Percentile) { IsDescriptive = true } : null;
}
