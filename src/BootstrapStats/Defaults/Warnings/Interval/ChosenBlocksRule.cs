namespace BootstrapStats;

/// <summary>A length that the caller chose is respected, so its interval is not widened.</summary>
internal sealed class ChosenBlocksRule() : IntervalRule(WarningCode.SerialCorrelation)
{
    public override string When => "Blocks of your own length miss over 12% of the standard error";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) =>
        limits.Procedure.RestsOnSpread
        && facts.Persistence is { IsAutomatic: false, Shortfall: > 1.12 and var shortfall }
            ? Warn(Invariant(
                $"The blocks are too short for '{facts.Data.Name}', so its interval should be about {shortfall:F1} "
                + $"times as wide. Use longer blocks, or leave the length out to have one chosen."))
            : null;
}
