namespace BootstrapStats;

/// <summary>What some intervals need beyond the replicates given to <see cref="Bootstrap.FromReplicates"/>.</summary>
public sealed record ReplicateExtras
{
    /// <summary>For BCa: the statistic with each observation left out in turn.</summary>
    public IEnumerable<double>? JackknifeValues { get; init; }

    /// <summary>For studentized intervals: the standard error of each replicate, in the same order.</summary>
    public IEnumerable<double>? ReplicateStandardErrors { get; init; }

    /// <summary>
    /// For studentized intervals: the standard error on the original sample. Without it, the replicates' standard
    /// deviation is used.
    /// </summary>
    public double? StandardError { get; init; }

    /// <summary>
    /// For expanded intervals and Student's t: the number of observations. Without it, the number of jackknife values
    /// is used.
    /// </summary>
    public int? SampleSize { get; init; }
}
