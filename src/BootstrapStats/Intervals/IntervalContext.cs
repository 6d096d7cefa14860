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

    internal IntervalContext(BootstrapDistribution bootstrap, IntervalOptions options, WarningList warnings) =>
        (Distribution, Options, Warnings) = (bootstrap, options, warnings);

    /// <summary>The statistic on the original sample.</summary>
    public double Estimate => Distribution.Estimate;

    /// <inheritdoc cref="BootstrapResult.Centre"/>
    public double Centre => Distribution.Centre;

    /// <summary>The mean of the replicates minus the centre.</summary>
    public double Bias => Distribution.Bias;

    /// <summary>The standard deviation of the replicates.</summary>
    public double StandardError => Distribution.Replicates.StandardDeviation;

    internal BootstrapDistribution Distribution { get; }

    /// <summary>What moves a quantile of the replicates from around the centre to around the estimate.</summary>
    internal double Offset => Estimate - Centre;

    internal IntervalOptions Options { get; }

    internal WarningList Warnings { get; }

    internal Pivots Studentized => studentized ??= Pivots.Studentized(Distribution, Warnings);

    internal (double? BiasCorrection, double? Acceleration) ConstantsUsed => (biasCorrection, acceleration);

    internal SampleSize Size => Distribution.Size ?? throw new InvalidOperationException(
        "This interval needs the sample size, which supplied replicates and a stream of many keys do not tell. "
        + "Choose another method, or set ReplicateExtras.SampleSize.");

    /// <summary>
    /// A quantile of the replicates, under the rule in the options. It adds a warning if there are too few of them.
    /// </summary>
    /// <param name="probability">From 0 to 1.</param>
    public double Quantile(double probability) =>
        Quantile(Distribution.Replicates, Check.That(probability, probability is >= 0 and <= 1, "from 0 to 1"));

    /// <summary>z0: the normal quantile of the share of replicates below the centre.</summary>
    public double BiasCorrection() => biasCorrection ??= ComputeBiasCorrection();

    /// <summary>
    /// The acceleration a, from a jackknife that runs on first use. Where there is none it is 0, with a warning.
    /// </summary>
    public double Acceleration() => acceleration ??= ComputeAcceleration();

    /// <summary>Puts a warning with the code <see cref="WarningCode.Custom"/> on the interval.</summary>
    /// <param name="message">What was seen, and what to do about it.</param>
    public void Warn(string message) => Warnings.Add(WarningCode.Custom, Check.Name(message));

    internal double Quantile(EmpiricalDistribution distribution, double probability)
    {
        double quantile = Quantiles.Of(distribution, probability, Options.QuantileRule, out bool isClamped);
        if (isClamped)
            Warnings.Add(Quantiles.TooFew(probability, distribution.Count));
        return quantile;
    }

    private double ComputeBiasCorrection()
    {
        (double below, double tied) = Distribution.Replicates.Locate(Centre);
        double count = Distribution.Replicates.Count, counted = Options.StrictTies ? below : below + tied / 2;
        if (counted == 0 || counted == count)
        {
            Warnings.Add(
                WarningCode.ExtremeAdjustment,
                "Every resample lies on one side of the estimate, so the correction for bias had to be capped, "
                + "and the interval may miss. Check that the statistic means the same when rows repeat or change "
                + "their order.");
        }

        return Gaussian.Quantile(Math.Clamp(counted, 0.5, count - 0.5) / count);
    }

    private double ComputeAcceleration()
    {
        double value = Distribution.Acceleration();
        if (!double.IsNaN(value))
            return value;
        Warnings.Add(
            WarningCode.AccelerationUndefined,
            "Leaving out one row at a time never changes the statistic, or leaves it with no value, so the "
            + "interval has no correction for skew. That is usual for tied data. Compare it with "
            + "IntervalMethod.Percentile.");
        return 0;
    }
}
