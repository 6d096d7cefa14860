namespace BootstrapStats;

/// <summary>
/// Limits for a quantile from order statistics. The number of values below it is binomial, whatever their distribution.
/// </summary>
internal static class QuantileLimits
{
    /// <param name="probability">That of the quantile.</param>
    /// <param name="estimate">The quantile of the data.</param>
    /// <param name="count">The number of values.</param>
    /// <param name="valueOf">The value of a rank, counted from 1.</param>
    public static AnalyticLimits Of(double probability, double estimate, long count, Func<long, double> valueOf)
    {
        double near = Math.Max(probability, 1 - probability);
        double Limit(double level)
        {
            // The first rank that lies above the quantile with more than this probability.
            long high = Bisection.First(1, count + 1, rank => 1 - BetaLaw.Cdf(probability, rank, count + 1 - rank) > level);
            long low = high - 1;
            return level < 0.5
                ? low == 0 ? double.NegativeInfinity : Math.Min(estimate, valueOf(low))
                : high > count ? double.PositiveInfinity : Math.Max(estimate, valueOf(high));
        }

        return new(AnalyticMethod.OrderStatistics, estimate, Limit)
        {
            WhyUnbounded = Math.Pow(near, count) < 1e-6 ? null : tail => Math.Pow(near, count) < tail
                ? Invariant($"The true {probability * 100:G4}% quantile may lie among the infinite values, so the ")
                    + "interval is open on that side. Ask for a quantile nearer the middle."
                : Invariant(
                    $"The true {probability * 100:G4}% quantile may lie beyond all {count:N0} values, so the interval "
                    + $"is open on that side. Collect at least {Math.Ceiling(Math.Log(tail) / Math.Log(near)):N0} "
                    + $"values, or ask for a quantile nearer the middle."),
        };
    }
}
