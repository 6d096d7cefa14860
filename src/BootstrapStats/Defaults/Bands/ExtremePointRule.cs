namespace BootstrapStats;

/// <summary>No resample can pass a maximum.</summary>
internal sealed class ExtremePointRule() : CurveRule(WarningCode.ExtremeStatistic)
{
    public override string When => "At some point no replicate passes the curve, and over 30% equal it";

    public override BootstrapWarning? Check(CurveFacts facts) =>
        facts.OwnLimits is not null || Array.Find(facts.Points, IsExtreme) is not { } extreme ? null : Warn(
            $"No resample passes the curve {extreme.Data.Name}, as happens for a maximum or a far quantile, so the "
            + "band may miss there. Keep the grid well inside the data.");

    private static bool IsExtreme(RunFacts point) =>
        point.Varies && point.Replicates.Locate(point.Bootstrap.Estimate) is var (below, tied)
        && tied > 0.3 * point.Replicates.Count && (below == 0 || below + tied == point.Replicates.Count);
}
