namespace BootstrapStats;

internal sealed class AbcMethod() : IntervalMethod("ABC")
{
    internal override bool CorrectsMedianBias => true;

    protected internal override double Limit(IntervalContext context, double probability)
    {
        AbcCurve curve = context.Distribution.Abc();
        double z = curve.BiasCorrection + Gaussian.Quantile(probability);

        // The distance z/(1 − az)² has a pole at az = 1, and turns back at az = −1.
        if (curve.Acceleration * z is < -1 or > 0.9)
        {
            z = Math.Clamp(curve.Acceleration * z, -1, 0.9) / curve.Acceleration;
            context.Warnings.Add(WarningCode.ExtremeAdjustment, Invariant(
                $"The correction for skew (an acceleration of {curve.Acceleration:G3}) is too large for this "
                + $"level, so a limit was capped and the interval may be too narrow. Use a lower level, or collect "
                + $"more data."));
        }

        double limit = curve.ValueAt(z / Math.Pow(1 - curve.Acceleration * z, 2));
        return double.IsFinite(limit) ? limit : throw new InvalidOperationException(
            "The ABC limit needs weights so uneven that the statistic has no value for them. "
            + "Use IntervalMethod.BCa, which it approximates.");
    }
}
