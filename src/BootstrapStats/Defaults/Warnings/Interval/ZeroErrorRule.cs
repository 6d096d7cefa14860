namespace BootstrapStats;

/// <summary>
/// Such resamples only lengthen the interval, until they are so many that they set its limit at random.
/// </summary>
internal sealed class ZeroErrorRule() : IntervalRule(WarningCode.ZeroStandardError)
{
    public override string When =>
        "Some resamples have no standard error: any in under 30 units, or a quarter of them in more";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) =>
        limits.Reported(Code) is { } warning && !AreFew(facts, limits.Procedure) ? warning : null;

    private static bool AreFew(RunFacts facts, IntervalProcedure procedure) => facts.Data.Size?.Units >= 30
        && Pivots.Studentized(procedure.Distribution, new()).UnusableShare is > 0 and var share
        && (share < 0.25 || MostlyZeroRule.LimitsOf(facts.Data) is not null);
}
