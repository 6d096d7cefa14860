namespace BootstrapStats;

/// <summary>A persistent series is a small sample, however long it is. Study: `table2`.</summary>
internal sealed class PersistentSeriesRule() : IntervalRule(WarningCode.SmallSample)
{
    public override string When => "A series in blocks is worth under 12 independent values";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) =>
        limits.Procedure.RestsOnSpread && facts.Persistence is { EffectiveRows: < 12 and var rows }
            ? Warn(Invariant(
                $"The series moves so slowly that for '{facts.Data.Name}' it is worth only about {rows:F0} independent "
                + $"values, so the interval may be too narrow. Use a longer series."))
            : null;
}
