namespace BootstrapStats;

/// <summary>The best of the methods that need no standard error. Study: `candidates`.</summary>
internal sealed class ExpandedBCaRule : MethodRule
{
    public override string When => "There is a jackknife, and the resamples are not smoothed";

    public override string Sentence =>
        "The limits are percentiles of the resamples, corrected for bias, for skew and for the size of the sample "
        + "(expanded BCa).";

    public override IntervalProcedure? Choose(RunFacts facts) => facts.Data.HasJackknife && !facts.Design.IsSmoothed
        ? new(facts.Bootstrap, IntervalMethod.ExpandedBCa)
        : null;
}
