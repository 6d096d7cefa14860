namespace BootstrapStats;

/// <summary>
/// The percentile interval at the levels that would have given the wanted coverage of the estimate, had each resample
/// been the data.
/// </summary>
internal sealed class CalibratedMethod() : IntervalMethod("calibrated")
{
    internal override bool CorrectsMedianBias => true;

    protected internal override double Limit(IntervalContext context, double probability)
    {
        double[] scores = context.Distribution.NestedScores();
        if (Elementwise.IndexOfNonFinite(scores) >= 0)
        {
            context.Warnings.Add(
                WarningCode.FailedReplicates,
                "Some resamples could not be bootstrapped in their turn, and each was counted as a miss, so the "
                + "interval may be too wide. Compare it with IntervalMethod.BCa.");
            scores = [.. scores.Zip(
                context.Distribution.Replicates.Values,
                (score, value) => double.IsFinite(score) ? score : Math.Sign(context.Centre - value) * Gaussian.Far)];
        }

        // Skewed data often asks for a level beyond the last replicate, so the tail is continued as it was for the
        // scores.
        EmpiricalDistribution replicates = context.Distribution.Replicates;
        double score = context.Quantile(replicates.With(scores), probability),
            edge = -Gaussian.Quantile(1 / (replicates.Count + 1)), within = Math.Clamp(score, -edge, edge);
        return Quantiles.Of(replicates, Gaussian.Cdf(within), context.Options.QuantileRule, out _)
            + (score - within) * context.StandardError + context.Offset;
    }
}
