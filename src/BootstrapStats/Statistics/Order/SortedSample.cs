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

    /// <summary>The rank of each row of the data.</summary>
    public int[] Ranks()
    {
        int[] ranks = new int[Rows.Length];
        for (int rank = 0; rank < ranks.Length; rank++)
            ranks[Rows[rank]] = rank;
        return ranks;
    }
}
