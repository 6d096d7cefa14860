namespace BootstrapStats;

/// <summary>
/// A few resamples that lack the rows near a point can set all its moments. Percentiles ignore them. Study: `bands`.
/// </summary>
internal sealed class WildPointRule : BandRule
{
    private const double UsualTail = 0.025;
    private const double Kurtosis = 8;

    public override string When =>
        "A point with infinite replicates, or with a kurtosis above 8, has the expanded percentile limits instead, "
        + "stretched from 95% to the level";

    public static bool IsWild(RunFacts point) =>
        point.Replicates.HasInfinite || point.Replicates.StandardisedMoment(4) > Kurtosis;

    public override void Apply(CurveFacts facts, double z, (double Lower, double Upper)[] limits)
    {
        foreach (int point in Varying(facts).Where(point => IsWild(facts.Points[point])))
        {
            BootstrapDistribution own = facts.Points[point].Bootstrap with { Slack = static () => 0 };
            Func<double, double> percentile =
                new IntervalProcedure(own, IntervalMethod.ExpandedPercentile).LimitFunction();
            (double down, double up) = (own.Estimate - percentile(UsualTail), percentile(1 - UsualTail) - own.Estimate);

            // Further out the percentiles are the wild replicates themselves.
            double stretch = z / own.Size!.Value.Expand(1 - UsualTail);
            if (down + up > 0)
                limits[point] = (own.Estimate - stretch * Math.Max(0, down), own.Estimate + stretch * Math.Max(0, up));
        }
    }
}
