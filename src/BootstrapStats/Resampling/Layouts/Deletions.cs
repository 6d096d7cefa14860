namespace BootstrapStats;

/// <summary>Consecutive jackknife samples from one stratum, which stands for <paramref name="Weight"/> strata.</summary>
internal readonly record struct DeletionGroup(int Count, int Weight = 1);

/// <summary>
/// The samples of a jackknife. Up to a limit each leaves out one unit. Beyond it each leaves out one of about that
/// many equal sets of units, so that the cost stays linear in the size of the data.
/// </summary>
internal sealed class Deletions
{
    /// <summary>The limit where each sample costs a whole evaluation. It leaves an error of about 0.0004 in the acceleration.</summary>
    public const int GroupedLimit = 1000;

    private readonly Grouping grouping;
    private readonly int[]? sampleOfUnit;

    public Deletions(Grouping grouping, int limit = int.MaxValue)
    {
        this.grouping = grouping;
        int setSize = (grouping.UnitCount - 1) / limit + 1;
        var groups = new List<DeletionGroup>(grouping.StratumCount);
        if (setSize == 1)
        {
            for (int stratum = 0; stratum < grouping.StratumCount; stratum++)
                groups.Add(new(grouping.Stratum(stratum).Count));
            Count = grouping.UnitCount;
        }
        else
        {
            (sampleOfUnit, Count) = AssignSets(grouping, setSize, limit, groups);
        }

        Groups = groups;
    }

    public int Count { get; }

    public IReadOnlyList<DeletionGroup> Groups { get; }

    /// <summary>Selects the rows that a sample keeps, in their original order.</summary>
    [MethodImpl(Simd.Hot)]
    public void Draw(int sample, Draw draw)
    {
        Span<int> rows = draw.SetRows(grouping.RowCount), units = draw.SetUnits(grouping.HasClusters ? grouping.UnitCount : 0);
        int keptRows = 0, keptUnits = 0;
        for (int row = 0; row < rows.Length; row++)
            rows[row] = row;
        for (int unit = 0; unit < grouping.UnitCount; unit++)
        {
            if ((sampleOfUnit is null ? unit : sampleOfUnit[unit]) == sample)
            {
                for (int member = 0; member < grouping.UnitSize(unit); member++)
                    rows[grouping.RowOf(unit, member)] = -1;
            }
            else if (!units.IsEmpty)
            {
                units[keptUnits++] = unit;
            }
        }

        foreach (int row in rows)
        {
            if (row >= 0)
                rows[keptRows++] = row;
        }

        draw.SetRows(keptRows);
        draw.SetUnits(keptUnits);
    }

    // The sets are random, because neighbours in sorted data are alike; but from a fixed seed, because the
    // acceleration is a property of the data. Units that do not fill a last set are never left out.
    private static (int[] SampleOfUnit, int Count) AssignSets(Grouping grouping, int setSize, int limit, List<DeletionGroup> groups)
    {
        ReplicateRandom random = new ReplicateRandom(StreamKey.FromSeed(0)).Start(0);
        int[] sampleOfUnit = new int[grouping.UnitCount];
        Array.Fill(sampleOfUnit, -1);

        // Strata too small to hold several sets are sampled instead, and those taken stand for the rest.
        bool IsSmall(int count) => count < 4L * setSize;
        int unitsInSmall = Enumerable.Range(0, grouping.StratumCount).Select(stratum => grouping.Stratum(stratum).Count).Where(IsSmall).Sum();
        int stride = Math.Max(1, unitsInSmall / limit), smallSeen = 0, samples = 0;
        for (int stratum = 0; stratum < grouping.StratumCount; stratum++)
        {
            (int start, int count) = grouping.Stratum(stratum);
            bool sampled = IsSmall(count) && stride > 1;
            if (sampled && smallSeen++ % stride != 0)
                continue;
            int size = IsSmall(count) ? (count - 1) / limit + 1 : setSize, sets = count / size;
            Span<int> members = sampleOfUnit.AsSpan(start, count);
            for (int i = 0; i < sets * size; i++)
                members[i] = samples + i / size;
            Variates.Shuffle(random, members, count - 1);
            groups.Add(new(sets, sampled ? stride : 1));
            samples += sets;
        }

        return (sampleOfUnit, samples);
    }
}
