namespace BootstrapStats;

/// <summary>The numbers that an interval for one quantity is built from. Those that cost a pass are fetched only when asked for.</summary>
internal sealed record Evidence(double Estimate, Distribution Replicates)
{
    public SampleSize? Size { get; init; }

    public bool DeletesBlocks { get; init; }

    /// <summary>NaN where the jackknife gives none.</summary>
    public required Func<double> Acceleration { get; init; }

    /// <summary>The statistic's own standard error on the original sample, or null where it has none.</summary>
    public required Func<double?> OwnError { get; init; }

    /// <summary>The standard error of each replicate.</summary>
    public required Func<double[]> ReplicateErrors { get; init; }

    /// <summary>Replicates and nothing else, which is enough for the percentile interval.</summary>
    public static Evidence OfReplicates(double estimate, Distribution replicates) =>
        new(estimate, replicates) { Acceleration = () => double.NaN, OwnError = () => null, ReplicateErrors = () => throw new NotSupportedException() };

    public double Bias => Replicates.Spread.Mean - Estimate;
}
