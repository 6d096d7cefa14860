namespace BootstrapStats;

/// <summary>The distinct values of a sample in rising order, and which of them each row has.</summary>
internal sealed class DistinctValues
{
    /// <param name="data">The sample.</param>
    /// <param name="areRanked">Whether only their order counts, so that rounding must not part them.</param>
    public DistinctValues(double[] data, bool areRanked = false)
    {
        var sorted = new SortedSample(data);
        if (areRanked)
            RoundingTies.MergeInplace(sorted.Values);
        (double[] values, RankOf) = (sorted.Values, new int[data.Length]);
        int rank = 0;
        for (int place = 1; place < values.Length; place++)
        {
            if (values[place] != values[rank])
                values[++rank] = values[place];
            RankOf[sorted.Rows[place]] = rank;
        }

        Values = values[..(rank + 1)];
    }

    public double[] Values { get; }

    public int[] RankOf { get; }
}
