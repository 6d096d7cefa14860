namespace BootstrapStats;

/// <summary>There is then no point to borrow a reach from.</summary>
internal sealed class FlatCurveRule() : CurveRule(WarningCode.DegenerateDistribution)
{
    public override string When => "Every resample gives the same curve";

    public override BootstrapWarning? Check(CurveFacts facts) =>
        facts.OwnLimits is not null || facts.Points.Any(point => point.Varies) ? null : Warn(
            "Every resample gives the same curve, so they cannot show how uncertain it is, and the band is as wide as "
            + "it can be. Check whether the data is constant, or the grid lies outside it.");
}
