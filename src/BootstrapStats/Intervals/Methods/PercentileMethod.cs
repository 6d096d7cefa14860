namespace BootstrapStats;

[Flags]
internal enum Adjustment
{
    None = 0,
    Bias = 1,
    Acceleration = 2,
    Expansion = 4,
}

/// <summary>
/// The intervals whose limits are quantiles of the replicates, at a probability that may be adjusted.
/// </summary>
internal sealed class PercentileMethod(string name, Adjustment adjustment) : IntervalMethod(name)
{
    internal override bool CorrectsMedianBias => adjustment.HasFlag(Adjustment.Bias);

    protected internal override double Limit(IntervalContext context, double probability) =>
        context.Quantile(adjustment == Adjustment.None ? probability : Adjust(context, probability))
        + (CorrectsMedianBias ? context.Offset : 0);

    private double Adjust(IntervalContext context, double probability)
    {
        double z = adjustment.HasFlag(Adjustment.Expansion)
            ? context.Size.Expand(probability)
            : Gaussian.Quantile(probability);
        double z0 = adjustment.HasFlag(Adjustment.Bias) ? context.BiasCorrection() : 0;
        double a = adjustment.HasFlag(Adjustment.Acceleration) ? context.Acceleration() : 0;
        double denominator = 1 - a * (z0 + z);
        if (denominator > 0)
            return Gaussian.Cdf(z0 + (z0 + z) / denominator);

        // Past its pole the formula would jump to the other tail.
        context.Warnings.Add(WarningCode.ExtremeAdjustment, Invariant(
            $"The correction for skew (an acceleration of {a:G3}) is too large for this level, so a limit is the "
            + $"most extreme replicate and may not reach far enough. Use a lower level, or collect more data."));
        return z0 + z > 0 ? 1 : 0;
    }
}
