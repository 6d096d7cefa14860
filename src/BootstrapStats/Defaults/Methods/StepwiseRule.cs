namespace BootstrapStats;

/// <summary>
/// Neither a standard error nor a jackknife is steady for such a fit. Study: the audit's quantile regressions.
/// </summary>
internal sealed class StepwiseRule : MethodRule
{
    public override string When => "A quantile regression, or a quantile of censored times";

    public override string Sentence =>
        "The estimate moves in jumps, so the limits are percentiles of the resamples, widened a little for the "
        + "size of the sample.";

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.Kind.IsStepwise ? new(facts.Bootstrap, IntervalMethod.ExpandedPercentile) : null;
}
