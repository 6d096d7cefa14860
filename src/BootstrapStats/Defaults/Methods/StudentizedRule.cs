namespace BootstrapStats;

/// <summary>The bootstrap-t interval is the most accurate where it can be had. Study: `candidates`.</summary>
internal sealed class StudentizedRule : MethodRule
{
    public override string When =>
        "The statistic or model has its own standard error. A correlation goes by Fisher's z scale; a score or a "
        + "survival share by the logit scale";

    public override string Sentence =>
        "The statistic has its own standard error, so the interval is studentized: a t interval whose t comes from "
        + "the resamples.";

    public static IntervalProcedure On(BootstrapDistribution bootstrap, StatisticKind kind) =>
        new(bootstrap, IntervalMethod.Studentized) { Scale = Transformation.Preferred(kind.Scale, bootstrap.Estimate) };

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.AsGiven.Data.HasStandardError ? On(facts.Bootstrap, facts.AsGiven.Kind) : null;
}
