namespace BootstrapStats;

/// <summary>
/// On the side of the longer tail the variance grows with the value, by the third cumulant over the second. For a count
/// that gives Wilson's limit. The other side is not shortened, and a bias only ever widens. Study: `bands`.
/// </summary>
internal sealed class MomentBandRule : BandRule
{
    public override string When =>
        "Any other curve has limits from the bias, spread and skewness of the replicates at each point";

    public override void Apply(CurveFacts facts, double z, (double Lower, double Upper)[] limits)
    {
        foreach (int point in Varying(facts))
        {
            BootstrapDistribution own = facts.Points[point].Bootstrap;
            double error = own.Replicates.StandardDeviation, lean = z * own.Replicates.StandardisedMoment(3) / 2;
            double Reach(double skew, double bias) => z * error * (skew + double.Hypot(1, skew)) + Math.Max(0, bias);
            limits[point] =
                (own.Estimate - Reach(Math.Max(0, -lean), own.Bias), own.Estimate + Reach(Math.Max(0, lean), -own.Bias));
        }
    }
}
