namespace BootstrapStats;

/// <summary>
/// A distance is positive in every resample even when the true one is zero, so no percentile can reach that. Study: the
/// audit's distances.
/// </summary>
internal sealed class NearZeroRule : WideningRule
{
    // All three are in standard errors.
    private const double Near = 3;
    private const double Biased = 0.2;
    private const double Close = 0.15;

    public override string When =>
        "A function that is never negative lies under 3 standard errors above zero once its bias is taken off, and "
        + "is biased upwards or has replicates that come close to zero";

    public override string Sentence =>
        "The statistic cannot be negative and may be zero, which no resample can show, so the limits were widened "
        + "to allow for that.";

    /// <summary>
    /// Whether it is a function whose replicates fold at zero, as those of an absolute value or a square do.
    /// </summary>
    public static bool Applies(RunFacts facts)
    {
        if (facts is not { Kind: StatisticKind.Unknown, Varies: true, Design.IsRescaled: false })
            return false;
        (EmpiricalDistribution replicates, double estimate) = (facts.Replicates, facts.Bootstrap.Estimate);
        double error = replicates.StandardDeviation, offset = replicates.Summary.Mean - estimate;
        return Math.Min(estimate, replicates.Summary.Min) >= 0 && estimate - offset < Near * error
            && !replicates.HasInfinite
            && (offset > Biased * error || replicates.Locate(Close * error).Below > 0.01 * replicates.Count);
    }

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure) =>
        !Applies(facts) ? null : bootstrap =>
        {
            AdjustedLimit percentile = Reaching(IntervalMethod.Percentile)(bootstrap);
            double centre = bootstrap.Estimate - Math.Max(0, bootstrap.Replicates.Summary.Mean - bootstrap.Estimate);
            return (p, limit) => p > 0.5 ? percentile(p, limit)
                : centre + bootstrap.Replicates.StandardDeviation * (bootstrap.Size?.Expand(p) ?? Gaussian.Quantile(p));
        };
}
