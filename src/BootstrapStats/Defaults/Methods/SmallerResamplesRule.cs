namespace BootstrapStats;

/// <summary>Bias corrections do not carry over from another size. Study: `schemes`.</summary>
internal sealed class SmallerResamplesRule : MethodRule
{
    public override string When =>
        "`MOutOfN` or `Subsampling`: the basic interval, or for a quantile the expanded percentile one";

    public override string Sentence =>
        "The resamples are smaller than the sample, so the limits come from their rescaled spread, with no "
        + "correction for bias.";

    public override IntervalProcedure? Choose(RunFacts facts) => !facts.Design.IsRescaled ? null : new(
        facts.Bootstrap,
        facts.Kind.OfSides is StatisticKind.Quantile { Probability: > 0 and < 1 }
            ? IntervalMethod.ExpandedPercentile
            : IntervalMethod.Basic);
}
