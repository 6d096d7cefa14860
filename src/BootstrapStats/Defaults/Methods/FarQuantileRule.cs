namespace BootstrapStats;

/// <summary>Resamples miss the tail beyond the last few values. Study: the audit's latencies.</summary>
internal sealed class FarQuantileRule : SmallCountRule
{
    private const double Far = 0.75;
    private const double Few = 5;

    public override string When =>
        "A quantile beyond 75% or below 25% with fewer than 5 values past it, or fewer than 10 in a comparison";

    public override string Sentence =>
        "Too few values lie beyond the quantile for resampling to work, so the limits are values of the data, "
        + "chosen by their ranks.";

    protected override (AnalyticLimits?, bool) OfOneSample(EstimateFacts facts, StatisticKind other)
    {
        if (facts.Kind is not StatisticKind.Quantile { Probability: > 0 and < 1 and var p }
            || facts.OrderStatistic is not { } valueOf)
        {
            return default;
        }

        double near = Math.Max(p, 1 - p), beyond = near > Far ? facts.Rows * (1 - near) : double.PositiveInfinity;
        AnalyticLimits limits = QuantileLimits.Of(p, facts.Estimate, facts.Rows, valueOf);
        return (limits with { IsSparse = beyond < 2 * Few }, beyond < Few - 1e-9);
    }
}
