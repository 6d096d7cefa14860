namespace BootstrapStats;

/// <summary>The sets of one stratum, which stands for <paramref name="Weight"/> strata.</summary>
internal readonly record struct StratumSets(int Stratum, int First, int Count, int Size, int Weight);

/// <summary>
/// What a jackknife leaves out together. Up to a limit each set is one unit. Beyond it there are about that many equal
/// sets, so that the cost stays linear in the size of the data.
/// </summary>
internal sealed class UnitSets
{
    private readonly List<StratumSets> strata = [];
    private readonly int[] firstSets;
    private readonly List<int[]>? members;

    public UnitSets(SamplingUnits sampling, int limit)
    {
        int setSize = (sampling.UnitCount - 1) / limit + 1;
        if (setSize > 1)
            members = AssignSets(sampling, setSize, limit);
        for (int stratum = 0; stratum < sampling.StratumCount && members is null; stratum++)
            strata.Add(new(stratum, sampling.Stratum(stratum).Start, sampling.Stratum(stratum).Count, 1, 1));
        Count = members?.Count ?? sampling.UnitCount;
        firstSets = [.. strata.Select(stratum => stratum.First)];
    }

    public int Count { get; }

    public IReadOnlyList<StratumSets> Strata => strata;

    /// <summary>The position in <see cref="Strata"/> of a set's stratum.</summary>
    public int GroupOf(int set) => firstSets.AsSpan().BinarySearch(set) is var at && at >= 0 ? at : ~at - 1;

    public int Unit(int set, int member = 0) => members?[set][member] ?? set;

    /// <summary>
    /// The sets are random, because neighbours in sorted data are alike; but from a fixed seed, because the
    /// acceleration is a property of the data. Units that do not fill a last set are never left out.
    /// </summary>
    private List<int[]> AssignSets(SamplingUnits sampling, int setSize, int limit)
    {
        ReplicateRandom random = new ReplicateRandom(StreamKey.FromSeed(0)).Start(0);
        List<int[]> sets = [];

        // Strata too small to hold several sets are sampled at random instead, and those taken stand for the rest.
        bool IsSmall(int count) => count < 4L * setSize;
        int unitsInSmall = Enumerable.Range(0, sampling.StratumCount).Select(stratum => sampling.Stratum(stratum).Count)
            .Where(IsSmall).Sum();
        int stride = Math.Max(1, unitsInSmall / limit);
        bool IsTaken(int stratum) =>
            !IsSmall(sampling.Stratum(stratum).Count) || SplitMix.Output(0, (ulong)stratum) % (ulong)stride == 0;

        // Where the strata are few, chance may pass over them all.
        foreach (int stratum in Enumerable.Range(0, sampling.StratumCount).Where(IsTaken).DefaultIfEmpty())
        {
            (int start, int count) = sampling.Stratum(stratum);
            int size = IsSmall(count) ? (count - 1) / limit + 1 : setSize, first = sets.Count;
            strata.Add(new(stratum, first, count / size, size, IsSmall(count) ? stride : 1));
            sets.AddRange(Enumerable.Range(0, count / size).Select(_ => new int[size]));
            int[] places = [.. Enumerable.Range(0, count)];
            Variates.Shuffle<int>(random, places, count - 1);
            for (int unit = 0; unit < count; unit++)
            {
                if (first + places[unit] / size < sets.Count)
                    sets[first + places[unit] / size][places[unit] % size] = start + unit;
            }
        }

        return sets;
    }
}
