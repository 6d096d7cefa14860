namespace BootstrapStats;

/// <summary>Consecutive jackknife samples from one stratum.</summary>
/// <param name="Count">The number of its units, or sets of units.</param>
/// <param name="Weight">How many strata it stands for.</param>
/// <param name="Ring">
/// Where units are swapped, their order: each is replaced by the next, and then the next by it, in two samples.
/// </param>
internal readonly record struct DeletionGroup(int Count, int Weight = 1, int[]? Ring = null)
{
    /// <summary>For a tally, how many units each sample stands for.</summary>
    public double[]? Counts { get; init; }
}

/// <summary>One jackknife sample.</summary>
/// <param name="Set">The unit, or set of units, that is left out.</param>
/// <param name="Stratum">Where it lies.</param>
/// <param name="Replacement">The set that counts twice in its place, or −1.</param>
/// <param name="Own">The weight of the rest of its stratum.</param>
/// <param name="Others">The weight of the other strata.</param>
internal readonly record struct Deletion(
    int Set, StratumSets Stratum, int Replacement = -1, double Own = 1, double Others = 1);

/// <summary>The samples of a jackknife.</summary>
internal abstract class Deletions
{
    /// <summary>
    /// The limit where each sample costs a whole evaluation. It leaves an error of about 0.0004 in the acceleration.
    /// </summary>
    public const int GroupedLimit = 1000;

    /// <summary>With fewer samples than this a jackknife shows nothing.</summary>
    public const int LeastLimit = 16;

    public abstract int Count { get; }

    public abstract IReadOnlyList<DeletionGroup> Groups { get; }

    public abstract Deletion At(int sample);

    /// <summary>The share of the data's weight that a sample keeps, by which a total is to be divided.</summary>
    public abstract double KeptShare(int sample);

    public abstract Draw Draw(int sample, Draw draw);
}
