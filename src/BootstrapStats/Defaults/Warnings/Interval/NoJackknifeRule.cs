namespace BootstrapStats;

/// <summary>The table does not show reasons, and the caller can mend this.</summary>
internal sealed class NoJackknifeRule() : IntervalRule(WarningCode.AccelerationUndefined)
{
    public override string When => "A function throws, or is always NaN, once rows are left out";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) =>
        !limits.Procedure.Reasons.Contains(new FixedSizeRule().Reason) ? null : Warn(
            $"The function for '{facts.Data.Name}' failed on samples of another size, so the interval has no "
            + "correction for bias or skew, and may be off centre. Write the function for any number of rows.");
}
