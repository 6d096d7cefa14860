namespace BootstrapStats;

/// <summary>
/// With three treated clusters or fewer, nothing shows how much the treated ones vary. Study: the audit's treated
/// clusters.
/// </summary>
internal sealed class HighLeverageRule() : DataRule(WarningCode.HighLeverage)
{
    public const double FewestUnits = 3.8;

    public override string When => "An estimate rests on the equivalent of under 4 units, out of many more";

    public override BootstrapWarning? Check(EstimateFacts facts, IntervalProcedure? procedure) =>
        facts.Leverage is { Units: < FewestUnits and var units } && units < 0.7 * facts.Size?.Units
            ? Warn(Invariant(
                $"'{facts.Name}' rests on only about {units:F1} of the rows or clusters, as when few are treated or "
                + $"one is very large, so its interval and p-value may mislead. Collect more like those."))
            : null;
}
