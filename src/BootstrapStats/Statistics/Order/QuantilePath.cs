namespace BootstrapStats;

/// <summary>
/// A resample's quantile lies within about √n ranks of the sample's. So one masked sweep counts the draws below that
/// rank, and a short walk through the sorted rows finds the answer.
/// </summary>
internal sealed class QuantilePath(double[] probabilities, SortedSample sorted, Scheme scheme) : FastPath
{
    /// <summary>With more, a sweep for each would cost more than walking on from one to the next.</summary>
    private const int MostAnchors = 16;

    public override double[] Estimates => Array.ConvertAll(probabilities, Estimate);

    /// <summary>A component that only reads the replicates of its vector never needs them.</summary>
    private (int Rank, byte[] IsBelow)[] Anchors => field ??=
        [.. probabilities.Take(probabilities.Length > MostAnchors ? 1 : MostAnchors).Select(own => Anchor(own, sorted))];

    public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain)
    {
        if (scheme.Form == ResampleForm.Weights)
            return null;
        (ReplicateRandom random, Draw draw, AlignedBuffer<byte> counts) = (new(key), new(), new(scheme.RowCount));
        return Replicator.From([MethodImpl(Simd.Hot)] (replicate, values) =>
        {
            if (scheme.TryCountRows(random.Start(replicate), draw, counts.Span, out int draws))
                Walk(counts.Span, draws, values);
            else
                plain.Value.Compute(replicate, values);
        });
    }

    public override bool JackknifeSweeps => !scheme.Dependence.Units.AreSingleRows;

    /// <summary>In a small sample each row keeps a sample of its own, so that a warning can name it.</summary>
    public override Deletions? CreateDeletions() => probabilities is [var only]
        && scheme.Dependence is { AreIndependentRows: true, Units.UnitsAreRows: true, RowCount: > Deletions.GroupedLimit }
            ? new RankDeletions(sorted, (int)QuantileEstimator.Locate(only, scheme.RowCount - 1).Rank)
            : null;

    public override Func<Deletions, Lazy<Replicator>, Replicator> PrepareJackknife() =>
        sorted.PrepareJackknife(scheme.Dependence.Units, (removed, doubled, j) =>
        {
            (long rank, double share) =
                QuantileEstimator.Locate(probabilities[j], scheme.RowCount - (doubled < 0 ? 1 : 0));
            return Selection.Between(
                sorted.Without(removed, doubled, (int)rank),
                sorted.Without(removed, doubled, (int)(share > 0 ? rank + 1 : rank)), share);
        }) ?? WithoutClusters;

    private Replicator WithoutClusters(Deletions deletions, Lazy<Replicator> plain)
    {
        (Draw draw, AlignedBuffer<byte> counts) = (new(), new(scheme.RowCount));
        return Replicator.From([MethodImpl(Simd.Hot)] (sample, values) =>
        {
            if (!deletions.Draw(sample, draw).Weights.IsEmpty)
            {
                plain.Value.Compute(sample, values);
                return;
            }

            Span<byte> kept = counts.Span;
            kept.Clear();
            foreach (int row in draw.Rows)
                kept[row]++;
            Walk(kept, draw.Count, values);
        });
    }

    private double Estimate(double probability)
    {
        (long rank, double share) = QuantileEstimator.Locate(probability, scheme.RowCount);
        return Selection.Between(sorted.Values[rank], sorted.Values[share > 0 ? rank + 1 : rank], share);
    }

    private static (int, byte[]) Anchor(double probability, SortedSample sorted)
    {
        int rank = (int)QuantileEstimator.Locate(probability, sorted.Rows.Length).Rank;
        byte[] isBelow = new byte[sorted.Rows.Length];
        foreach (int row in sorted.Rows.AsSpan(0, rank))
            isBelow[row] = byte.MaxValue;
        return (rank, isBelow);
    }

    [MethodImpl(Simd.Hot)]
    private void Walk(ReadOnlySpan<byte> counts, int draws, Span<double> values)
    {
        (int[] rows, var anchors, int rank, int drawsBelow) = (sorted.Rows, Anchors, 0, 0);
        for (int j = 0; j < probabilities.Length; j++)
        {
            (long target, double share) = QuantileEstimator.Locate(probabilities[j], draws);
            if (j < anchors.Length)
                (rank, drawsBelow) = (anchors[j].Rank, Counts.Total(counts, anchors[j].IsBelow));
            while (drawsBelow > target)
                drawsBelow -= counts[rows[--rank]];
            while (drawsBelow + counts[rows[rank]] <= target)
                drawsBelow += counts[rows[rank++]];
            double below = sorted.Values[rank];
            while (share > 0 && drawsBelow + counts[rows[rank]] <= target + 1)
                drawsBelow += counts[rows[rank++]];
            values[j] = Selection.Between(below, sorted.Values[rank], share);
        }
    }
}
