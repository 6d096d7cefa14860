namespace BootstrapStats;

/// <summary>A sample sorted once, so that no resample has to be.</summary>
internal sealed class SortedSample
{
    public SortedSample(double[] data)
    {
        Values = [.. data];
        Rows = [.. Enumerable.Range(0, data.Length)];
        Array.Sort(Values, Rows);
    }

    public double[] Values { get; }

    /// <summary>The row of the data at each rank.</summary>
    public int[] Rows { get; }

    private int[] Ranks => field ??= FindRanks();

    /// <summary>
    /// The value at a position once the value of one rank is removed, and that of another, unless it is −1, is doubled.
    /// </summary>
    public double Without(int removed, int doubled, int position)
    {
        if (doubled < 0 || doubled >= removed)
            return Values[position >= removed && (doubled < 0 || position < doubled) ? position + 1 : position];
        return Values[position > doubled && position <= removed ? position - 1 : position];
    }

    /// <summary>A jackknife from the rank that each sample removes and the one that it doubles, or −1.</summary>
    public Func<Deletions, Lazy<Replicator>, Replicator>? PrepareJackknife(
        SamplingUnits units, Func<int, int, int, double> valueOf)
    {
        if (!units.AreSingleRows)
            return null;
        int[] ranks = Ranks;
        return (deletions, _) => Replicator.From((sample, values) =>
        {
            Deletion deletion = deletions.At(sample);
            int removed = ranks[units.RowOf(deletion.Set)];
            int doubled = deletion.Replacement < 0 ? -1 : ranks[units.RowOf(deletion.Replacement)];
            for (int component = 0; component < values.Length; component++)
                values[component] = valueOf(removed, doubled, component);
        });
    }

    private int[] FindRanks()
    {
        int[] ranks = new int[Rows.Length];
        for (int rank = 0; rank < ranks.Length; rank++)
            ranks[Rows[rank]] = rank;
        return ranks;
    }
}
