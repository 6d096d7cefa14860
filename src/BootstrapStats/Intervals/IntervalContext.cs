namespace BootstrapStats;

/// <summary>
/// What an <see cref="IntervalMethod"/> computes its limits from. Everything is on the transformed scale, if the
/// options name one.
/// </summary>
public sealed class IntervalContext
{
    private Pivots? studentized;
    private double? acceleration;
    private double? biasCorrection;

    internal IntervalContext(Evidence evidence, IntervalOptions options, WarningList warnings) =>
        (Evidence, Options, Warnings) = (evidence, options, warnings);

    /// <summary>The statistic on the original sample.</summary>
    public double Estimate => Evidence.Estimate;

    /// <summary>The mean of the replicates minus the estimate.</summary>
    public double Bias => Evidence.Bias;

    /// <summary>The standard deviation of the replicates.</summary>
    public double StandardError => Evidence.Replicates.StandardDeviation;

    internal Evidence Evidence { get; }

    internal IntervalOptions Options { get; }

    internal WarningList Warnings { get; }

    internal Pivots Studentized => studentized ??= Pivots.Studentized(Evidence, Warnings);

    internal (double? BiasCorrection, double? Acceleration) ConstantsUsed => (biasCorrection, acceleration);

    internal SampleSize Size => Evidence.Size ?? throw new InvalidOperationException(
        "This interval needs the sample size, which supplied replicates and a stream by key do not tell. Choose another method, or set ReplicateExtras.SampleSize.");

    /// <summary>A quantile of the replicates, under the rule in the options. It adds a warning if there are too few of them.</summary>
    /// <param name="probability">From 0 to 1.</param>
    public double Quantile(double probability) =>
        Quantile(Evidence.Replicates, Check.That(probability, probability is >= 0 and <= 1, "from 0 to 1"));

    /// <summary>z0: the normal quantile of the share of replicates below the estimate.</summary>
    public double BiasCorrection() => biasCorrection ??= ComputeBiasCorrection();

    /// <summary>The acceleration a, from a jackknife that runs on first use. Where there is none it is 0, with a warning.</summary>
    public double Acceleration() => acceleration ??= ComputeAcceleration();

    /// <summary>Puts a warning with the code <see cref="WarningCode.Custom"/> on the interval.</summary>
    /// <param name="message">What was seen, and what to do about it.</param>
    public void Warn(string message) => Warnings.Add(WarningCode.Custom, Check.Name(message));

    internal double Quantile(Distribution distribution, double probability)
    {
        double quantile = Quantiles.Of(distribution, probability, Options.QuantileRule, out bool isClamped);
        if (isClamped)
            Warnings.Add(Quantiles.TooFew(probability, distribution.Count));
        return quantile;
    }

    private double ComputeBiasCorrection()
    {
        (double below, double tied) = Evidence.Replicates.Locate(Estimate);
        double count = Evidence.Replicates.Count, counted = Options.StrictTies ? below : below + tied / 2;
        if (counted == 0 || counted == count)
        {
            Warnings.Add(
                WarningCode.ExtremeAdjustment,
                "All the replicates lie on one side of the estimate, so the bias correction is infinite and was capped. The bootstrap may not suit this statistic; look at the replicates.");
        }

        return Gaussian.Quantile(Math.Clamp(counted, 0.5, count - 0.5) / count);
    }

    private double ComputeAcceleration()
    {
        double value = Evidence.Acceleration();
        if (!double.IsNaN(value))
            return value;
        Warnings.Add(
            WarningCode.AccelerationUndefined,
            "The jackknife values are all equal, or some are not finite, so the acceleration is taken as 0 and BCa equals BC. This is usual for a quantile of tied data; compare with the percentile interval.");
        return 0;
    }
}
