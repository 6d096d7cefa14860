namespace BootstrapStats;

/// <summary>The median distance from the median.</summary>
internal sealed class MedianDeviationTable(double[] data) : SortedTable(data)
{
    public override int Workspace => 3 * Count;

    [MethodImpl(Simd.Hot)]
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        var order = new WeightedOrder(Values, weights, work);
        (double median, double total, double passed) = (order.Quantile(0.5), order.Total, 0);
        Span<double> distances = work.Slice(Count, Count), theirWeights = work[(2 * Count)..];

        // The distances rise on both sides of the median, so a merge sorts them, and it need go only halfway.
        int above = Elementwise.CountBelow(Values, median), below = above - 1, merged = 0;
        for (; merged < Count && passed < (total + 1) / 2; passed += theirWeights[merged++])
        {
            bool goesDown = above == Count || (below >= 0 && median - Values[below] < Values[above] - median);
            int next = goesDown ? below-- : above++;
            (distances[merged], theirWeights[merged]) = (Math.Abs(Values[next] - median), weights[next]);
        }

        return Unit * new WeightedOrder(distances, theirWeights[..merged], work).Mean((total - 1) / 2, (total + 1) / 2);
    }
}
