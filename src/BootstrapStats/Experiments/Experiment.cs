namespace BootstrapStats;

/// <summary>
/// Data, statistic and resampler, bound together and ready for the engine. It holds no seed and no replicates, so
/// anything about any replicate can be computed again from it.
/// </summary>
internal abstract class Experiment(params BoundSample[] samples)
{
    public abstract string[] Names { get; }

    public abstract double[] Estimates { get; }

    public int Width => Estimates.Length;

    /// <summary>The independent samples. There are none when the data is not at hand.</summary>
    public BoundSample[] Samples { get; } = samples;

    /// <summary>The scheme and the data, for the heading of a table.</summary>
    public virtual string Description => string.Join("; ", Samples.Select(sample => Invariant($"{sample.Design.Description}, n = {sample.Design.RowCount}")));

    /// <summary>That of the least informative sample, which errs towards wider intervals.</summary>
    public virtual SampleSize? Size => Samples.Select(sample => sample.Design.Layout.Units.Size).MinBy(size => size.DegreesOfFreedom);

    public virtual IEnumerable<BootstrapWarning> Warnings => Samples.SelectMany(sample => sample.Warnings);

    public SchemeKind Kind => Samples.Length == 0 ? SchemeKind.Ordinary : Samples.Max(sample => sample.Design.Kind);

    /// <summary>Every resample, where they are listed instead of drawn.</summary>
    public virtual Enumeration? Enumeration => Samples is [var only] ? only.Design.Enumeration : null;

    /// <inheritdoc cref="Design.Cases"/>
    public double Cases => Samples is [var only] ? only.Design.Cases : double.PositiveInfinity;

    public bool DependsOnReplicateCount => Samples.Any(sample => sample.Design.DependsOnReplicateCount);

    public virtual long DroppedCount => Samples.Sum(sample => (long)sample.Origin.OriginalCount - sample.Origin.Count);

    /// <summary>Whether a pass may run a function that the user wrote.</summary>
    public virtual bool CallsUserCode => true;

    public virtual Traits Traits => Traits.Unknown;

    /// <summary>Whether the replicates depend on the seed.</summary>
    public virtual bool IsRandom => Enumeration is null;

    public virtual bool HasJackknife => true;

    public virtual bool HasStandardErrors => false;

    /// <summary>The statistic's own standard errors on the original sample.</summary>
    public virtual double[] StandardErrors() => throw new NotSupportedException();

    /// <summary>Writes the values of each replicate and, when studentizing, their own standard errors after them.</summary>
    public abstract Replicator CreateReplicator(StreamKey key, bool studentize = false);

    /// <param name="limit">About the most samples to take where each costs a whole evaluation.</param>
    public abstract JackknifePlan PlanJackknife(int limit);

    /// <summary>For one thread: gives the experiment that has a resample for its data, or null if there is none.</summary>
    public abstract Func<int, Experiment?> CreateNester(StreamKey key);

    /// <summary>The size of the numbers that a component was computed from, as far as that is known.</summary>
    public virtual double Magnitude(int component) => Estimates[component];

    /// <summary>The statistic as a smooth function of weights, if it is one.</summary>
    public virtual WeightedStatistic? CreateWeighted() => null;

    /// <summary>Whether the data has very heavy tails, and its wildest value moves a component as it would move a mean.</summary>
    public virtual bool IsDrivenByOutlier(int component, double standardError) => false;

    /// <summary>The streams that one of the samples draws from.</summary>
    public virtual StreamKey KeyOf(int sample, StreamKey key) => key;

    /// <summary>Which of a sample's own resamples a replicate uses.</summary>
    public virtual int ReplicateOf(int sample, int replicate) => replicate;

    /// <summary>Refuses a statistic that has no value on the data, so that a run can no longer fail for its arguments.</summary>
    public void RequireEstimates(string argument)
    {
        if (Width == 0)
            throw new ArgumentException("The statistic returned no numbers for the data. It must return at least one.", argument);
        int bad = Elementwise.IndexOfNonFinite(Estimates);
        if (bad >= 0)
        {
            throw new ArgumentException(
                Invariant($"The statistic '{Names[bad]}' is {Estimates[bad]} on {string.Join(" and ", Samples.Select(sample => sample.Origin.Argument))} as given, so there is no estimate to resample. ")
                + "Look for missing values, a constant variable, a division by zero or an overflow.", argument);
        }
    }

    /// <summary>Copies what a user's function returned, which must be as long as it was on the data.</summary>
    protected void Write(ReadOnlySpan<double> numbers, Span<double> target)
    {
        if (numbers.Length != Width)
        {
            throw new InvalidOperationException(Invariant(
                $"The statistic has {Width} components on the data, but a function returned {numbers.Length}. Always return the same number, with NaN for one that does not exist."));
        }

        numbers.CopyTo(target);
    }
}

/// <summary>A jackknife pass, and how its samples fall into strata.</summary>
internal sealed record JackknifePlan(Job Job, IReadOnlyList<DeletionGroup> Groups);
