namespace BootstrapStats;

/// <summary>
/// Under separation the standard error outgrows the coefficient, so a pivot would open the wrong side. Study: the
/// audit's logistic regressions.
/// </summary>
internal sealed class SeparationRule : MethodRule
{
    public override string When => "A coefficient of a generalized linear model is infinite in some resamples";

    public override string Sentence =>
        "The coefficient is infinite in some resamples, which percentiles can allow for and standard errors "
        + "cannot.";

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.Replicates.HasInfinite && !facts.Design.IsRescaled
        && facts.Run.Warnings.Any(warning => warning.Code == WarningCode.Separation)
            ? new(facts.Bootstrap, IntervalMethod.ExpandedPercentile)
            : null;
}
