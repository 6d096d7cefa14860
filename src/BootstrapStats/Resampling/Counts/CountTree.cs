namespace BootstrapStats;

/// <summary>
/// The rows of a tally, in rising order and cut into leaves: a frequent value alone, or up to 1,024 rows of rarer ones.
/// A resample is dealt down a binary tree over them, so any part of it can be had without the rest.
/// </summary>
internal sealed class CountTree
{
    /// <summary>From this count on, one binomial draw is cheaper than drawing rows.</summary>
    private const int Frequent = 64;

    /// <summary>How many rows come before each value, and last their total. Null where each occurs once.</summary>
    private readonly long[]? before;
    private readonly long[] starts;
    private readonly int[] firstValues;

    [MethodImpl(Simd.Hot)]
    public CountTree(double[] counts)
    {
        (Counts, Total) = (counts, (long)Sums.Of(counts));
        if (Total == counts.Length)
        {
            firstValues = [.. Enumerable.Range(0, (counts.Length - 1) / LeafDraws.Rows + 1)
                .Select(leaf => leaf * LeafDraws.Rows)];
            starts = [.. firstValues.Select(value => (long)value), Total];
            return;
        }

        (List<long> leaves, List<int> firsts, before) = ([], [], new long[counts.Length + 1]);
        long leafEnd = 0;
        for (int value = 0; value < counts.Length; value++)
        {
            long end = before[value + 1] = before[value] + (long)counts[value];
            bool isFrequent = counts[value] >= Frequent;
            for (leafEnd = isFrequent ? before[value] : leafEnd; leafEnd < end;)
            {
                leaves.Add(leafEnd);
                firsts.Add(value);
                leafEnd = isFrequent ? end : leafEnd + LeafDraws.Rows;
            }
        }

        (starts, firstValues) = ([.. leaves, Total], [.. firsts]);
    }

    public double[] Counts { get; }

    public long Total { get; }

    public int LeafCount => firstValues.Length;

    /// <summary>How many rows come before a leaf.</summary>
    public long StartOf(int leaf) => starts[leaf];

    public long SizeOf(int leaf) => starts[leaf + 1] - starts[leaf];

    public int FirstValueOf(int leaf) => firstValues[leaf];

    /// <summary>Whether all the rows of a leaf have one value.</summary>
    public bool IsConstant(int leaf) => Before(firstValues[leaf] + 1) >= starts[leaf + 1];

    /// <summary>Whether each row of a leaf has a value of its own.</summary>
    public bool IsDistinct(int leaf) => ValueAt(starts[leaf + 1] - 1) - firstValues[leaf] == SizeOf(leaf) - 1;

    /// <summary>How many rows come before a value.</summary>
    public long Before(int value) => before is null ? value : before[value];

    /// <summary>The value of a row, from 0.</summary>
    public int ValueAt(long row) =>
        before is null ? (int)row : Array.BinarySearch(before, row) is var at && at >= 0 ? at : ~at - 1;

    /// <summary>Writes the value of each row of a leaf that is not constant.</summary>
    [MethodImpl(Simd.Hot)]
    public Span<int> ListValues(int leaf, Span<int> values)
    {
        values = values[..(int)SizeOf(leaf)];
        for (int row = 0, value = firstValues[leaf]; row < values.Length; row++)
        {
            values[row] = value;
            value += Before(value + 1) <= starts[leaf] + row + 1 ? 1 : 0;
        }

        return values;
    }
}
