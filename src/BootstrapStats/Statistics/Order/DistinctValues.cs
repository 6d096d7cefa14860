namespace BootstrapStats;

/// <summary>The distinct values of a sample in rising order, and which of them each row has.</summary>
internal sealed class DistinctValues
{
    public DistinctValues(double[] data)
    {
        var sorted = new SortedSample(data);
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
