namespace BootstrapStats;

/// <summary>It is usual for a quantile or a share of tied data, and harmless there.</summary>
internal sealed class NoAccelerationRule() : IntervalRule(WarningCode.AccelerationUndefined)
{
    public override string When => "BCa has no acceleration, other than for a quantile or a share";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) =>
        SmallCountRule.Watches(facts.Data, limits.Procedure) ? null : limits.Reported(Code);
}
