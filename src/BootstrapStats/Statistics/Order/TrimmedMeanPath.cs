namespace BootstrapStats;

/// <summary>
/// Puts a resample's counts in the order of the sorted sample, takes the cut off both ends, and sums the rest.
/// </summary>
internal sealed class TrimmedMeanPath : FastPath
{
    private readonly TrimmedMeanEstimator trimmed;
    private readonly SortedSample sorted;
    private readonly Scheme scheme;
    private readonly LocationScale locationScale;

    public TrimmedMeanPath(TrimmedMeanEstimator trimmed, SortedSample sorted, Scheme scheme)
    {
        (this.trimmed, this.sorted, this.scheme) = (trimmed, sorted, scheme);
        locationScale = LocationScale.CentreInplace(sorted.Values);
    }

    public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain) =>
        scheme.Form == ResampleForm.Weights || (studentize && !scheme.DrawsUniformly)
            ? null
            : new Trimmer(this, new(key), studentize, plain);

    public override Func<Deletions, Lazy<Replicator>, Replicator>? PrepareJackknife()
    {
        (double[] u, int n) = (sorted.Values, scheme.RowCount);
        if (scheme.Dependence.Units.StratumCount > 1)
        {
            // The values between the two ranks move along by one, so the window gains one value and loses one.
            int low = trimmed.Cut(n), high = n - 1 - low;
            double sum = Sums.Of(u.AsSpan(low..(high + 1)));
            return sorted.PrepareJackknife(scheme.Dependence.Units, (removed, doubled, _) =>
            {
                (int from, int to) = doubled > removed ? (low, high + 1) : (low - 1, high);
                return locationScale.Mean(
                    sum + (u[Math.Clamp(doubled, from, to)] - u[Math.Clamp(removed, from, to)]), n - 2 * low);
            });
        }

        // Deleting a row that is cut anyway shifts the window by one, which drops the end nearest to that row.
        int cut = trimmed.Cut(n - 1), last = n - 1 - cut;
        double inner = Sums.Of(u.AsSpan((cut + 1)..last));
        return sorted.PrepareJackknife(scheme.Dependence.Units, (rank, _, _) => locationScale.Mean(
            inner + (rank <= cut ? u[last] : rank >= last ? u[cut] : u[cut] + u[last] - u[rank]), last - cut));
    }

    private sealed class Trimmer(TrimmedMeanPath path, ReplicateRandom random, bool studentize, Lazy<Replicator> plain)
        : Replicator
    {
        private const int Stride = 256;

        private readonly Draw draw = new();
        private readonly byte[] byRow = new byte[path.scheme.RowCount];
        private readonly byte[] byRank = new byte[path.scheme.RowCount];

        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            if (!path.scheme.TryCountRows(random.Start(replicate), draw, byRow, out int draws))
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
            values[0] = path.locationScale.Mean(sum, kept);
            if (!studentize)
                return;

            double mean = (sum + cut * (u[0] + u[^1])) / draws, low = u[0] - mean, high = u[^1] - mean;
            double squares =
                u[0] == u[^1] ? 0 : Sums.WeightedSquares(counts, u, mean) + cut * (low * low + high * high);
            values[1] = Math.Sqrt(squares * draws / (draws - 1)) / path.locationScale.Scale / kept;
        }

        /// <summary>
        /// The rank that holds the draw after the first <paramref name="skip"/>, and how many of its own draws come
        /// before.
        /// </summary>
        [MethodImpl(Simd.Hot)]
        private int Find(int rank, int skip, out int before)
        {
            while (rank + Stride <= byRank.Length && Counts.Total(byRank.AsSpan(rank, Stride)) is var total
                && total <= skip)
            {
                (rank, skip) = (rank + Stride, skip - total);
            }

            while (byRank[rank] <= skip)
                skip -= byRank[rank++];
            before = skip;
            return rank;
        }
    }
}
