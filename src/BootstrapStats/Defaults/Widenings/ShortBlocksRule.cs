namespace BootstrapStats;

/// <summary>
/// Blocks lose the dependence that crosses their joins, and an autoregression says how much that is. Study: `table2`.
/// </summary>
internal sealed class ShortBlocksRule : WideningRule
{
    private const double Negligible = 1.03;

    public override string When =>
        "Automatic blocks miss over 3% of the standard error, or the spread of a series is persistent";

    public override string Sentence =>
        "The blocks are too short to hold all of the dependence in the series, so the limits were widened by the "
        + "part that they miss.";

    /// <summary>
    /// A calm stretch understates both a spread and its persistence, so the upper limit of a spread needs this much
    /// more.
    /// </summary>
    public static double ForCalm(Persistence persistence, double rows) =>
        rows > 1.3 * persistence.EffectiveRows ? 1 + 5 / Math.Sqrt(persistence.EffectiveRows) : 1;

    /// <summary>Multiplies the distance of each limit from the estimate. Null if that would hardly move them.</summary>
    public static Func<BootstrapDistribution, AdjustedLimit>? Stretching(RunFacts facts, double factor, bool isSpread)
    {
        double rows = facts.Data.Samples.Max(sample => sample.Scheme.RowCount);
        double upward = isSpread ? ForCalm(facts.Persistence!.Value, rows) : 1;
        return factor <= Negligible && upward == 1 ? null : bootstrap => (p, limit) =>
            bootstrap.Estimate + factor * (p > 0.5 ? upward : 1) * (limit - bootstrap.Estimate);
    }

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure) =>
        facts.Persistence is { IsAutomatic: true } persistence
            ? Stretching(facts, persistence.Shortfall, facts.Kind.OfSides is StatisticKind.Spread)
            : null;
}
