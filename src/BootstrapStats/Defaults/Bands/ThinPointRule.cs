namespace BootstrapStats;

/// <summary>
/// Where few rows or none speak, as at the end of the data, the curve is no surer than where more do. Study: `bands`.
/// </summary>
internal sealed class ThinPointRule : BandRule
{
    /// <summary>The skewness of a count of four. A point with more rests on too few rows to show their spread.</summary>
    private const double Thin = 0.5;

    public override string When =>
        "A point whose replicates do not vary, or have a skewness above 0.5, reaches as far as the nearest point "
        + "that is better known";

    public override void Apply(CurveFacts facts, double z, (double Lower, double Upper)[] limits)
    {
        int[] varying = Varying(facts);
        double[] skews =
            Array.ConvertAll(facts.Points, own => WildPointRule.IsWild(own) ? 0 : own.Replicates.StandardisedMoment(3));
        double[] reaches = [.. facts.Points.Zip(limits, (own, both) =>
            Math.Max(own.Bootstrap.Estimate - both.Lower, both.Upper - own.Bootstrap.Estimate))];
        int[] solid = Array.FindAll(varying, point => Math.Abs(skews[point]) <= Thin);
        for (int point = 0; point < limits.Length && varying.Length > 0; point++)
        {
            double Borrowed(int[] lenders) => lenders.Length == 0
                ? 0
                : reaches[lenders.MinBy(other => Math.Abs(facts.Grid[other] - facts.Grid[point]))];
            (RunFacts own, double estimate) = (facts.Points[point], facts.Points[point].Bootstrap.Estimate);
            if (!own.Bootstrap.HasEnough)
                continue;
            if (!own.Varies && Math.Max(Borrowed(varying), Borrowed(solid)) is var reach)
                limits[point] = (estimate - reach, estimate + reach);
            else if (skews[point] > Thin)
                limits[point].Upper = Math.Max(limits[point].Upper, estimate + Borrowed(solid));
            else if (skews[point] < -Thin)
                limits[point].Lower = Math.Min(limits[point].Lower, estimate - Borrowed(solid));
        }
    }
}
