namespace BootstrapStats;

/// <summary>
/// A resample's quantile lies within about √n ranks of the sample's. So one masked sweep counts the draws below that
/// rank, and a short walk through the sorted rows finds the answer.
/// </summary>
internal sealed class QuantilePath : FastPath
{
    private readonly QuantileEstimator quantile;
    private readonly SortedSample sorted;
    private readonly Design design;
    private readonly int anchor;
    private readonly byte[] isBelowAnchor;

    public QuantilePath(QuantileEstimator quantile, SortedSample sorted, Design design)
    {
        (this.quantile, this.sorted, this.design) = (quantile, sorted, design);
        anchor = quantile.Locate(design.RowCount).Rank;
        isBelowAnchor = new byte[design.RowCount];
        foreach (int row in sorted.Rows.AsSpan(0, anchor))
            isBelowAnchor[row] = byte.MaxValue;
    }

    public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain) =>
        design.Kind == SchemeKind.Bayesian ? null : new Walker(this, new(key), plain);

    public override Func<Lazy<Replicator>, Replicator>? PrepareJackknife()
    {
        Grouping units = design.Layout.Units;
        if (units.HasClusters)
            return null;
        int[] ranks = sorted.Ranks();
        (int rank, double share) = quantile.Locate(design.RowCount - 1);
        double At(int position, int deleted) => sorted.Values[position < deleted ? position : position + 1];
        return _ => Replicator.From((unit, values) =>
        {
            int deleted = ranks[units.RowOf(unit)];
            values[0] = Selection.Between(At(rank, deleted), At(share > 0 ? rank + 1 : rank, deleted), share);
        });
    }

    private sealed class Walker(QuantilePath path, ReplicateRandom random, Lazy<Replicator> plain) : Replicator
    {
        private readonly Draw draw = new();
        private readonly AlignedBuffer<byte> buffer = new(path.design.RowCount);

        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            Span<byte> counts = buffer.Span;
            if (!path.design.TryCountRows(random.Start(replicate), draw, counts, out int draws))
            {
                plain.Value.Compute(replicate, values);
                return;
            }

            int[] rows = path.sorted.Rows;
            (int target, double share) = path.quantile.Locate(draws);
            int rank = path.anchor, drawsBelow = Counts.Total(counts, path.isBelowAnchor);
            while (drawsBelow > target)
                drawsBelow -= counts[rows[--rank]];
            while (drawsBelow + counts[rows[rank]] <= target)
                drawsBelow += counts[rows[rank++]];
            double below = path.sorted.Values[rank];
            while (share > 0 && drawsBelow + counts[rows[rank]] <= target + 1)
                drawsBelow += counts[rows[rank++]];
            values[0] = Selection.Between(below, path.sorted.Values[rank], share);
        }
    }
}
