namespace BootstrapStats;

/// <summary>The distinct orders of labels, some of which are equal.</summary>
internal static class Arrangements
{
    /// <summary>Their number: exact up to 10¹², and above that only known to be larger.</summary>
    public static double Count(ReadOnlySpan<int> labels)
    {
        int[] sorted = [.. labels];
        Array.Sort(sorted);
        return CountSorted(sorted);
    }

    /// <summary>
    /// Puts the labels in the order whose lexicographic rank is the remainder of a rank by their number of orders.
    /// </summary>
    /// <returns>The quotient, which can arrange further labels.</returns>
    public static long Arrange(long rank, Span<int> labels)
    {
        labels.Sort();
        long ways = (long)CountSorted(labels);
        (long quotient, rank) = Math.DivRem(rank, ways);
        for (; rank > 0; labels = labels[1..])
        {
            int start = 0;
            long own;
            while (rank >= (own = ways * RunLength(labels[start..]) / labels.Length))
                (rank, start) = (rank - own, start + RunLength(labels[start..]));
            int chosen = labels[start];
            labels[..start].CopyTo(labels[1..]);
            (labels[0], ways) = (chosen, own);
        }

        return quotient;
    }

    private static double CountSorted(ReadOnlySpan<int> labels)
    {
        double count = 1;
        for (; !labels.IsEmpty; labels = labels[RunLength(labels)..])
            count *= Combinatorics.Choose(labels.Length, RunLength(labels));
        return count;
    }

    private static int RunLength(ReadOnlySpan<int> labels) =>
        labels.IndexOfAnyExcept(labels[0]) is >= 0 and var length ? length : labels.Length;
}
