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
        foreach (int point in Varying(facts).Where(point => !facts.Points[point].Replicates.HasInfinite))
        {
            BootstrapDistribution own = facts.Points[point].Bootstrap;
            double error = own.Replicates.StandardDeviation, lean = z * own.Replicates.StandardisedMoment(3) / 2;
            double Reach(int side) => z * error * (Math.Max(0, side * lean) + double.Hypot(1, Math.Max(0, side * lean)))
                + Math.Max(0, -side * own.Bias);
            limits[point] = (own.Estimate - Reach(-1), own.Estimate + Reach(1));
        }
    }
}
