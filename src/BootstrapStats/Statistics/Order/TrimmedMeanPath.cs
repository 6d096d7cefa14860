namespace BootstrapStats;

/// <summary>Puts a resample's counts in the order of the sorted sample, takes the cut off both ends, and sums the rest.</summary>
internal sealed class TrimmedMeanPath : FastPath
{
    private readonly TrimmedMeanEstimator trimmed;
    private readonly SortedSample sorted;
    private readonly Design design;
    private readonly Axis axis;

    public TrimmedMeanPath(TrimmedMeanEstimator trimmed, SortedSample sorted, Design design)
    {
        (this.trimmed, this.sorted, this.design) = (trimmed, sorted, design);
        axis = Axis.CentreInplace(sorted.Values);
    }

    public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain) =>
        design.Kind == SchemeKind.Bayesian || (studentize && design is not IidDesign) ? null : new Trimmer(this, new(key), studentize, plain);

    public override Func<Lazy<Replicator>, Replicator>? PrepareJackknife()
    {
        Grouping units = design.Layout.Units;
        if (units.HasClusters)
            return null;

        // Deleting a row that is cut anyway shifts the window by one, which drops the end nearest to that row.
        int cut = trimmed.Cut(design.RowCount - 1), last = design.RowCount - 1 - cut;
        int[] ranks = sorted.Ranks();
        double[] u = sorted.Values;
        double inner = Sums.Of(u.AsSpan((cut + 1)..last));
        return _ => Replicator.From((unit, values) =>
        {
            int rank = ranks[units.RowOf(unit)];
            double ends = rank <= cut ? u[last] : rank >= last ? u[cut] : u[cut] + u[last] - u[rank];
            values[0] = axis.Mean(inner + ends, last - cut);
        });
    }

    private sealed class Trimmer(TrimmedMeanPath path, ReplicateRandom random, bool studentize, Lazy<Replicator> plain) : Replicator
    {
        private const int Stride = 256;

        private readonly Draw draw = new();
        private readonly byte[] byRow = new byte[path.design.RowCount];
        private readonly byte[] byRank = new byte[path.design.RowCount];

        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            if (!path.design.TryCountRows(random.Start(replicate), draw, byRow, out int draws))
            {
                plain.Value.Compute(replicate, values);
                return;
            }

            Gather.Copy<byte>(byRow, path.sorted.Rows, byRank);
            int cut = path.trimmed.Cut(draws), kept = draws - 2 * cut;
            int first = Find(0, cut, out int before);
            byRank[first] -= (byte)before;
            int last = Find(first, kept - 1, out before);
            byRank[last] = (byte)(before + 1);

            ReadOnlySpan<byte> counts = byRank.AsSpan(first..(last + 1));
            ReadOnlySpan<double> u = path.sorted.Values.AsSpan(first..(last + 1));
            double sum = Sums.Weighted(counts, u);
            values[0] = path.axis.Mean(sum, kept);
            if (!studentize)
                return;

            double mean = (sum + cut * (u[0] + u[^1])) / draws, low = u[0] - mean, high = u[^1] - mean;
            double squares = u[0] == u[^1] ? 0 : Sums.WeightedSquares(counts, u, mean) + cut * (low * low + high * high);
            values[1] = Math.Sqrt(squares * draws / (draws - 1)) / path.axis.Scale / kept;
        }

        /// <summary>The rank that holds the draw after the first <paramref name="skip"/>, and how many of its own draws come before.</summary>
        [MethodImpl(Simd.Hot)]
        private int Find(int rank, int skip, out int before)
        {
            while (rank + Stride <= byRank.Length && Counts.Total(byRank.AsSpan(rank, Stride)) is var total && total <= skip)
                (rank, skip) = (rank + Stride, skip - total);
            while (byRank[rank] <= skip)
                skip -= byRank[rank++];
            before = skip;
            return rank;
        }
    }
}
