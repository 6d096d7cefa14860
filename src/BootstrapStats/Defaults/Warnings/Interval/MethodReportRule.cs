namespace BootstrapStats;

/// <summary>Passes on something that the method met, as it does for a named method.</summary>
internal sealed class MethodReportRule(WarningCode code, string when) : IntervalRule(code)
{
    public override string When => when;

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) => limits.Reported(Code);
}
