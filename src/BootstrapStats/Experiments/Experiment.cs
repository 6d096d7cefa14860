namespace BootstrapStats;

/// <summary>
/// Data, statistic and resampler, bound together and ready for the engine. It holds no seed and no replicates, so
/// anything about any replicate can be computed again from it.
/// </summary>
internal abstract class Experiment
{
    public abstract string[] Names { get; }

    public abstract double[] Estimates { get; }

    public int Width => Estimates.Length;

    /// <summary>The scheme and the data, for the heading of a table.</summary>
    public abstract string Description { get; }

    public abstract SampleSize? Size { get; }

    public virtual IEnumerable<BootstrapWarning> Warnings => [];

    /// <summary>Whether the replicates depend on the seed.</summary>
    public virtual bool IsRandom => true;

    public virtual bool HasJackknife => true;

    public virtual bool HasStandardErrors => false;

    /// <summary>The statistic's own standard errors on the original sample.</summary>
    public virtual double[] StandardErrors() => throw new NotSupportedException();

    /// <summary>Writes the values of each replicate and, when studentizing, their own standard errors after them.</summary>
    public abstract Replicator CreateReplicator(StreamKey key, bool studentize = false);

    /// <param name="limit">About the most samples to take where each costs a whole evaluation.</param>
    public abstract JackknifePlan PlanJackknife(int limit);

    /// <summary>For one thread: gives the experiment that has a resample for its data.</summary>
    public abstract Func<int, Experiment> CreateNester(StreamKey key);

    /// <summary>The rows of a resample, as an array.</summary>
    public abstract Array Resample(StreamKey key, int replicate);

    /// <summary>The positions in the caller's data of the rows of a resample.</summary>
    public abstract int[] ResampleIndices(StreamKey key, int replicate);
}

/// <summary>A jackknife pass, and how its samples fall into strata.</summary>
internal sealed record JackknifePlan(Job Job, IReadOnlyList<DeletionGroup> Groups);
