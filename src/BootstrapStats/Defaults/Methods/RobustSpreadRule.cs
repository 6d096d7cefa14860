namespace BootstrapStats;

/// <summary>
/// A gap between quantiles jumps from resample to resample, so the corrections of BCa are mostly noise. Study: the
/// audit's descriptive cells.
/// </summary>
internal sealed class RobustSpreadRule : MethodRule
{
    public override string When =>
        "An interquartile range or a median absolute deviation. Under `Smoothed` or `Sieve` the interval is the basic "
        + "one, and under `Parametric` the rule does not apply";

    public override string Sentence =>
        "The estimate moves in jumps, so the limits come from percentiles of the resamples with no correction for skew.";

    // A smoothed population has another spread than the data, and percentiles would lie around that one.
    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.Kind.OfSides is not StatisticKind.RobustSpread ? null
        : facts.Design.IsSmoothed ? new(facts.Bootstrap, IntervalMethod.Basic)
        : facts.Design.IsFitted ? null
        : new(facts.Bootstrap, IntervalMethod.ExpandedPercentile);
}
