namespace BootstrapStats;

/// <summary>
/// A series that looks like the returns of a market, under a statistic that moves with their volatility.
/// </summary>
/// <param name="Rows">The length of the series.</param>
/// <param name="Volatility">Null where the statistic is a measure of spread, and so is all volatility.</param>
internal sealed record Returns(int Rows, Volatility? Volatility)
{
    /// <summary>Below this many rows, spells of high volatility often go unseen.</summary>
    public const int ShortSeries = 1000;

    /// <summary>A function with more exposure than this is a measure of spread.</summary>
    private const double SpreadExposure = 0.75;

    public static Returns? Of(RunFacts facts)
    {
        bool isSpread = facts.Kind.OfSides is StatisticKind.Spread;
        if (facts.Persistence is not { } persistence || (!isSpread && persistence.Volatility is null)
            || !facts.Data.Columns.Any(IsUncorrelated))
        {
            return null;
        }

        return new((int)facts.Data.Rows, persistence.Volatility is { Exposure: <= SpreadExposure } own ? own : null);
    }

    /// <summary>A series whose own values hardly depend on one another can have only its spread to blame.</summary>
    private static bool IsUncorrelated(ValueCounts series) =>
        Math.Abs(Statistic.Autocorrelation().Evaluate(series.Values)) < Math.Max(0.2, 2.2 / Math.Sqrt(series.Total));
}
