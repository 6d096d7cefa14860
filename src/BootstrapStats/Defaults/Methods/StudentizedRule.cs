namespace BootstrapStats;

/// <summary>The bootstrap-t interval is the most accurate where it can be had. Study: `candidates`.</summary>
internal sealed class StudentizedRule : MethodRule
{
    public override string When =>
        "The statistic or model has its own standard error. A correlation goes by Fisher's z scale; a score or a "
        + "survival share by the logit scale; a geometric mean by the log scale. Not for a function of means with an "
        + "infinite replicate; nor for that, a tail mean or a measure of shape under `MOutOfN` or `Subsampling`";

    public override string Sentence =>
        "The statistic has its own standard error, so the interval is studentized: a t interval whose t comes from "
        + "the resamples.";

    public static IntervalProcedure On(BootstrapDistribution bootstrap, StatisticKind kind) =>
        new(bootstrap, IntervalMethod.Studentized) { Scale = Transformation.Preferred(kind.Scale, bootstrap.Estimate) };

    /// <summary>
    /// An infinite replicate has no pivot. A few rows have all but no tail, and so all but no standard error of one.
    /// </summary>
    public static bool HasPivots(RunFacts facts) => facts.Kind.OfSides switch
    {
        StatisticKind.FunctionOfMeans => !facts.Replicates.HasInfinite && !facts.Design.IsRescaled,
        StatisticKind.TailMean or StatisticKind.Shape => !facts.Design.IsRescaled,
        _ => true,
    };

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.AsGiven.Data.HasStandardError && HasPivots(facts) ? On(facts.Bootstrap, facts.AsGiven.Kind) : null;
}
