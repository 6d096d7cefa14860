namespace BootstrapStats;

/// <summary>
/// How far out the limits at each point must lie for a whole curve to stay inside. It goes by the ranks of the
/// replicates at each point, so that neither their scale nor their skewness gives one point more say than another.
/// </summary>
internal sealed class Multiplicity
{
    /// <summary>For each replicate, the least tail share that it has at any point; in rising order.</summary>
    private readonly double[] tails;
    private readonly int points;
    private readonly bool hasFlatPoints;

    public Multiplicity(VectorResult result)
    {
        double[] values = result.Run.Table.Values(), least = new double[result.ReplicateCount];
        Array.Fill(least, double.NaN);
        points = result.Count;
        for (int point = 0; point < points; point++)
        {
            Cancellation.Heed();
            if (result[point].Facts.Varies)
                Lower(least, ReplicateTable.Column(values, points, point));
            else
                hasFlatPoints = true;
        }

        tails = Array.FindAll(least, tail => !double.IsNaN(tail));
        Array.Sort(tails);
    }

    /// <summary>
    /// The probability to leave beyond each limit. It lies between Bonferroni's and that of one point.
    /// </summary>
    public double Tail(double level)
    {
        // Points where no resample differs may still miss, so together they count as one more.
        double alpha = 1 - level, bonferroni = alpha / 2 / points, most = alpha / (hasFlatPoints ? 4 : 2);
        int rank = (int)Quantiles.Snap(alpha * (tails.Length + 1));
        return tails.Length == 0 ? Math.Max(bonferroni, most)
            : rank == 0 || tails[rank - 1] * tails.Length < 1 ? bonferroni // The replicates do not reach that far.
            : Math.Max(bonferroni, Math.Min(most, tails[Math.Min(rank, tails.Length) - 1]));
    }

    private static void Lower(double[] least, double[] values)
    {
        int[] order = [.. Enumerable.Range(0, values.Length).Where(b => !double.IsNaN(values[b]))];
        double[] sorted = Array.ConvertAll(order, b => values[b]);
        Array.Sort(sorted, order);
        for (int start = 0, end = 0; start < sorted.Length; start = end)
        {
            while (end < sorted.Length && sorted[end] == sorted[start])
                end++;
            double middle = (start + end) / 2.0, tail = Math.Min(middle, sorted.Length - middle) / sorted.Length;
            foreach (int replicate in order.AsSpan(start..end))
                least[replicate] = double.MinNumber(least[replicate], tail);
        }
    }
}
