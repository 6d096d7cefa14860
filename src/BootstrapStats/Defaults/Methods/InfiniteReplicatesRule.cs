namespace BootstrapStats;

/// <summary>
/// Under separation, or with infinite data, the standard error outgrows the estimate, so a pivot would open the wrong
/// side. Study: the audit's logistic regressions.
/// </summary>
internal sealed class InfiniteReplicatesRule : MethodRule
{
    public override string When =>
        "A coefficient of a generalized linear model, or a statistic of data that holds infinity, is infinite in some "
        + "resamples";

    public override string Sentence =>
        "The estimate is infinite in some resamples, which percentiles can allow for and standard errors cannot.";

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.Replicates.HasInfinite && (facts.Design.HasInfinity
            || (!facts.Design.IsRescaled && facts.Run.Warnings.Any(warning => warning.Code == WarningCode.Separation)))
            ? new(facts.Bootstrap, IntervalMethod.ExpandedPercentile)
            : null;
}
