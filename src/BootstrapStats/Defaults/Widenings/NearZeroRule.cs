namespace BootstrapStats;

/// <summary>
/// A distance is positive in every resample even when the true one is zero, so no percentile can reach that. Study: the
/// audit's distances.
/// </summary>
internal sealed class NearZeroRule : WideningRule
{
    // All are in standard errors.
    private const double Near = 3.5;
    private const double Biased = 0.25;
    private const double Close = 0.15;
    private const double Step = 0.35;

    public override string When =>
        "A function that is never negative lies under 3.5 standard errors above zero once its bias is taken off, "
        + "and over 60% of its replicates lie above the estimate, or 1% close to zero";

    public override string Sentence =>
        "The statistic cannot be negative and may be zero, which no resample can show, so the limits were widened "
        + "to allow for that.";

    public static bool Applies(RunFacts facts)
    {
        if (facts is not { Kind: StatisticKind.Unknown, Varies: true, Design.IsRescaled: false })
            return false;
        (EmpiricalDistribution replicates, double estimate) = (facts.Replicates, facts.Bootstrap.Estimate);
        if (Math.Min(estimate, replicates.Summary.Min) < 0 || replicates.HasInfinite)
            return false;

        // A bias in the mean would not do: any skewed ratio has one, however far it lies from zero.
        (double centre, double error) = Unbiased(facts.Bootstrap);
        return centre < Near * error && (replicates.NormalScore(estimate) < -Biased || ReachZero(replicates, error));
    }

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure) =>
        !Applies(facts) ? null : bootstrap =>
        {
            AdjustedLimit percentile = Reaching(IntervalMethod.Percentile)(bootstrap);
            (double centre, double error) = Unbiased(bootstrap);
            return (p, limit) => p > 0.5 ? percentile(p, limit)
                : centre + error * (bootstrap.Size?.Expand(p) ?? Gaussian.Quantile(p));
        };

    /// <summary>A count of a few events is zero in some resamples too, but it gets there in long steps.</summary>
    private static bool ReachZero(EmpiricalDistribution replicates, double error) =>
        replicates.Locate(Close * error).Below > 0.01 * replicates.Count
        && Array.Exists(replicates.Values, value => value > 1e-9 * error && value < Step * error);

    /// <summary>The estimate less its bias, and a standard error that a long upper tail does not inflate.</summary>
    private static (double Centre, double Error) Unbiased(BootstrapDistribution bootstrap)
    {
        EmpiricalDistribution replicates = bootstrap.Replicates;
        double median = replicates.Quantile(0.5), lowerSpread = (median - replicates.Quantile(0.025)) / 1.5;
        return (
            bootstrap.Estimate - Math.Max(0, median - bootstrap.Estimate),
            Math.Min(replicates.StandardDeviation, lowerSpread));
    }
}
