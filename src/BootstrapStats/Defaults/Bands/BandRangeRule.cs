namespace BootstrapStats;

/// <summary>No band lies where the curve cannot.</summary>
internal sealed class BandRangeRule : BandRule
{
    public override string When => "A band is moved out for binned data, and cut to the range of the curve";

    public override void Apply(CurveFacts facts, double z, (double Lower, double Upper)[] limits)
    {
        for (int point = 0; point < limits.Length; point++)
        {
            ((double lower, double upper), double slack) = (limits[point], facts.Points[point].Bootstrap.Slack());
            limits[point] = (facts.Range.Clamp(lower - slack), facts.Range.Clamp(upper + slack));
        }
    }
}
