namespace BootstrapStats;

internal sealed class BalancedResampler() : DataResampler("balanced")
{
    /// <summary>The balance is one of the whole run, and says nothing of how a resample varies.</summary>
    internal override DataResampler Inner => Iid;

    internal override Scheme Bind<T>(Dataset<T> data, int replicates) =>
        new FeistelScheme(Name, data.Rows.Length, replicates);

    /// <summary>
    /// Deals B copies of each row to the B·n places through a Feistel network on (replicate, position). That is a
    /// random permutation which can be evaluated anywhere, so nothing of that size is stored.
    /// </summary>
    private sealed class FeistelScheme(string name, int rowCount, int replicates)
        : Scheme(name, SamplingUnits.Independent(rowCount))
    {
        private const int Rounds = 4;

        public override bool DependsOnReplicateCount => true;

        [MethodImpl(Simd.Hot)]
        public override void Draw(ReplicateRandom random, Draw draw)
        {
            Span<ulong> keys = stackalloc ulong[2 * Rounds];
            for (int i = 0; i < keys.Length; i++)
                keys[i] = random.Key.ForBalance(i).Value;
            Span<int> rows = draw.SetRows(RowCount), copies = draw.SetUnits(RowCount);
            copies.Fill(random.Replicate);
            for (int i = 0; i < rows.Length; i++)
                rows[i] = i;
            for (int round = 0; round < Rounds; round++)
            {
                AddHashes(keys[2 * round], rows, copies, (uint)replicates);
                AddHashes(keys[2 * round + 1], copies, rows, (uint)RowCount);
            }
        }

        [MethodImpl(Simd.Hot)]
        private static void AddHashes(ulong key, ReadOnlySpan<int> source, Span<int> target, uint modulus)
        {
            for (int i = 0; i < source.Length; i++)
            {
                long excess =
                    target[i] + (long)Math.BigMul(SplitMix.Output(key, (ulong)source[i]), modulus, out _) - modulus;
                target[i] = (int)(excess + ((excess >> 63) & modulus));
            }
        }
    }
}
