namespace BootstrapStats;

/// <summary>
/// The influence on Cohen's d holds a square, and so is skewed even for normal data. The data's own skew is judged
/// instead. Study: the audit's metrics.
/// </summary>
internal sealed class SkewedGroupsRule() : InheritedRule(WarningCode.HeavyTails)
{
    public override string When =>
        "Cohen's d, with a sample whose L-skewness is above 0.31 + 1/√min(n, 50), or 0.7 from 1,000 rows";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts.Kind is StatisticKind.StandardizedDifference && Array.Find(facts.Samples, IsTooSkewed) is { } sample
            ? Warn(
                $"{sample.Origin.Argument} is very skewed, and too small to show its true spread, so the interval for "
                + "Cohen's d may be too narrow. Collect more data.")
            : null;

    private static bool IsTooSkewed(BoundSample sample) =>
        sample.Scheme.Basis != SchemeBasis.Distribution && Tail.Of(sample.Numbers!) is { } tail
        && tail.Skewness > (tail.Count < 1000 ? 0.31 + 1 / Math.Sqrt(Math.Min(tail.Count, 50)) : 0.7);
}
