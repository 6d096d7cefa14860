namespace BootstrapStats;

/// <summary>How replicates pile up on single values.</summary>
/// <param name="Edge">The least or the greatest replicate, whichever more of them equal.</param>
/// <param name="AtEdge">The share of the replicates there.</param>
/// <param name="IsEdgeEstimate">Whether the estimate lies there too.</param>
/// <param name="Largest">The largest share that was found on any one value.</param>
/// <param name="Distinct">How many different values some of the replicates have.</param>
/// <param name="Examined">How many those are.</param>
internal sealed record Ties(double Edge, double AtEdge, bool IsEdgeEstimate, double Largest, int Distinct, int Examined)
{
    private const int MostExamined = 48;

    /// <summary>Null where a sample of the replicates shows none.</summary>
    public static Ties? Of(EmpiricalDistribution replicates, double estimate)
    {
        double[] sample = [.. replicates.Finite.AsSpan(0, Math.Min(MostExamined, replicates.Finite.Length))];
        double tolerance = replicates.TieTolerance(estimate), mode = estimate;
        Array.Sort(sample);
        int distinct = 1;
        for (int i = 1, run = 1, longest = 1; i < sample.Length; i++)
        {
            (run, distinct) = sample[i] - sample[i - 1] <= tolerance ? (run + 1, distinct) : (1, distinct + 1);
            (longest, mode) = run > longest ? (run, sample[i]) : (longest, mode);
        }

        if (distinct == sample.Length && !replicates.IsExact)
            return null;
        double Share(double value) => replicates.Locate(value).Tied / replicates.Count;
        (double least, double greatest) = (replicates.Summary.Min, replicates.Summary.Max);
        double edge = Share(least) > Share(greatest) ? least : greatest;
        return new(
            edge, Share(edge), Math.Abs(edge - estimate) <= tolerance, Math.Max(Share(mode), Share(estimate)), distinct,
            sample.Length);
    }
}
