namespace BootstrapStats;

/// <summary>
/// The residuals of a unit with much weight hide its error, which leaving it out shows. Study: the audit's treated
/// clusters and high leverage.
/// </summary>
internal sealed class LeverageRule : WideningRule
{
    private const double Few = 12;

    public override string When =>
        "An estimate other than a quantile rests on the equivalent of 4 to 12 units, out of at least 5 times as "
        + "many rows or twice as many clusters";

    public override string Sentence =>
        "The estimate rests on only a few of the rows or clusters, so the limits were widened to those of a "
        + "jackknife t interval.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure)
    {
        if (facts.Data.Leverage is not { Units: >= HighLeverageRule.FewestUnits and < Few } leverage
            || facts.Kind.IsQuantile || leverage.Units * (facts.Design.HasGroupedRows ? 2 : 5) > facts.Data.Size?.Units)
        {
            return null;
        }

        return (leverage.Error?.Invoke() ?? facts.Influence?.StandardError()) is { } error
            ? Reaching(error, (int)Math.Round(1.5 * leverage.Units))
            : null;
    }
}
