namespace BootstrapStats;

/// <summary>
/// Calm and wild spells outlast the blocks. Study: the audit's GARCH returns, from which the allowances come.
/// </summary>
internal sealed class VolatilityRule : WideningRule
{
    /// <summary>What unseen spells commonly do to the variance of a spread.</summary>
    private const double UnseenInflation = 6;

    public override string When =>
        "Automatic blocks, a series of returns, and a statistic that moves with their volatility";

    public override string Sentence =>
        "The series has calm and stormy periods that may outlast the blocks, so the limits were widened to allow for "
        + "them.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure)
    {
        if (facts.Persistence is not { IsAutomatic: true } blocks || Returns.Of(facts) is not var (rows, volatility))
            return null;
        if (volatility is null)
            return ShortBlocksRule.Stretching(facts, blocks.Shortfall * ForDrift(blocks, rows), isSpread: true);
        double factor = Math.Max(blocks.Shortfall, ForExposure(volatility, rows));
        if (ShortBlocksRule.Stretching(facts, factor, isSpread: false) is not { } stretching)
            return null;

        // Spells move a statistic either way, however short the few rows in its tail make one side of the interval.
        return bootstrap =>
        {
            AdjustedLimit stretched = stretching(bootstrap),
                even = Reaching(factor * bootstrap.Replicates.StandardDeviation, rows - 1)(bootstrap);
            return (p, limit) => Outer(p, stretched(p, limit), even(p, limit));
        };
    }

    /// <summary>A few years cannot tell spells that last weeks from those that last months.</summary>
    private static double ForDrift(Persistence persistence, double rows) =>
        persistence.Drift > 1 ? 1 + 0.7 * Math.Min(1, Math.Pow(Returns.ShortSeries / rows, 2)) : 1;

    /// <summary>The exposed share of the variance grows as that of a spread does, and the rest stays.</summary>
    private static double ForExposure(Volatility volatility, double rows)
    {
        (double exposure, Persistence sizes) = volatility;
        double inflation = rows / sizes.EffectiveRows, seen = inflation / (sizes.Shortfall * sizes.Shortfall);
        double allowance = ForDrift(sizes, rows) * Math.Sqrt(ShortBlocksRule.ForCalm(sizes, rows));
        double wanted = Math.Max(inflation * allowance * allowance, rows < Returns.ShortSeries ? UnseenInflation : 1);
        return Math.Sqrt((1 + exposure * (wanted - 1)) / (1 + exposure * (seen - 1)));
    }
}
