namespace BootstrapStats;

/// <summary>
/// The shape of a bootstrap distribution. The further it is from normal, the more the choice of interval matters.
/// </summary>
public sealed record ReplicateShape
{
    private const double Indistinguishable = 0.02;

    internal ReplicateShape(EmpiricalDistribution replicates)
    {
        (Skewness, ExcessKurtosis) =
            (replicates.StandardisedMoment(3),
                replicates.IsDegenerate ? 0 : replicates.StandardisedMoment(4) - 3);
        double[] values = [.. replicates.Finite],
            weights = [.. replicates.FiniteWeights ?? Enumerable.Repeat(1.0, values.Length)];
        Array.Sort(values, weights);
        double below = 0, deviation = replicates.StandardDeviation;
        foreach ((double value, double weight) in values.Zip(weights))
        {
            double normal =
                replicates.IsDegenerate ? 0.5 : Gaussian.Cdf((value - replicates.Summary.Mean) / deviation);
            NormalDistance =
                Math.Max(NormalDistance,
                    Math.Max(normal - below, (below += weight / replicates.Summary.Count) - normal));
        }

        // The second figure is the 1% point of Lilliefors's test.
        IsNearNormal =
            NormalDistance <= Math.Max(Indistinguishable, replicates.IsExact ? 0 : 1.04 / Math.Sqrt(replicates.Count));
    }

    /// <summary>The third standardised moment of the replicates.</summary>
    public double Skewness { get; }

    /// <summary>The fourth standardised moment of the replicates, minus 3.</summary>
    public double ExcessKurtosis { get; }

    /// <summary>
    /// The largest gap between their distribution function and that of the fitted normal (the Kolmogorov distance).
    /// </summary>
    public double NormalDistance { get; }

    /// <summary>
    /// Whether that gap is under 0.02, or within what chance gives this many replicates at the 1% level.
    /// </summary>
    public bool IsNearNormal { get; }
}
