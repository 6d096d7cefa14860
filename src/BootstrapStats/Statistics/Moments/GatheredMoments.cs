namespace BootstrapStats;

/// <summary>The iid bootstrap of one column that fits the cache: sum it through the indices.</summary>
internal sealed class GatheredMoments(MomentPath path, StreamKey key, bool studentize, Lazy<Replicator> plain)
    : Replicator
{
    private readonly Standardization standardization = path.Standardization;
    private readonly ReplicateRandom[] generators = [new(key), new(key)];
    private int drawnAhead = -1;

    [MethodImpl(Simd.Hot)]
    public override void Compute(int replicate, Span<double> values)
    {
        ReadOnlySpan<double> column = path.Rows[0];
        int count = column.Length, first = Math.Min(count, ReplicateRandom.BatchSize);
        ReplicateRandom random = generators[replicate & 1];
        Span<int> indices =
            drawnAhead == replicate ? random.LastBatch(first) : random.Start(replicate).NextBatch(first, count);

        // Seeding is one long chain of dependent steps. Begun a replicate early, it overlaps the sums of a small
        // sample.
        drawnAhead = replicate + 1;
        generators[drawnAhead & 1].Start(drawnAhead).NextBatch(first, count);

        double sum = 0, squares = 0;
        for (int left = count - first; ; left -= indices.Length)
        {
            (double batchSum, double batchSquares) =
                studentize ? Gather.SumAndSquares(column, indices) : (Gather.Sum(column, indices), 0);
            (sum, squares) = (sum + batchSum, squares + batchSquares);
            if (left == 0)
                break;
            indices = random.NextBatch(Math.Min(left, ReplicateRandom.BatchSize), count);
        }

        ReadOnlySpan<double> totals = [count, sum];
        values[0] = path.Formula.Value(totals, standardization);
        if (!studentize)
            return;

        if (MomentFormula.Cancels(count, sum, squares))
        {
            double value = values[0];
            plain.Value.Compute(replicate, values);
            values[0] = value;
            return;
        }

        Span<double> gradient = [0, 0];
        double factor = path.Formula.Gradient(totals, standardization, gradient);
        values[1] = Math.Abs(factor * gradient[1])
            * Math.Sqrt(MomentFormula.CentredSquares(count, sum, squares) * count / (count - 1));
    }
}
