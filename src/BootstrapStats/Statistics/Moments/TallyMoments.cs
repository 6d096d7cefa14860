namespace BootstrapStats;

/// <summary>A function of sums on a tally, whose rows are its distinct values.</summary>
internal sealed class TallyMoments(
    MomentFormula formula, Standardization standardization, ColumnTable table, CountedScheme scheme)
    : MomentPath(formula, standardization, table, scheme)
{
    public override bool HasCheapErrors => true;

    private CountedScheme Counted => Scheme.Counted!;

    public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain) =>
        IsOfOneSum && 2 * Counted.Tree.LeafCount < Rows.Length
            ? new LeafSums(this, new(key), studentize, plain)
            : base.CreateReplicator(key, studentize, plain);

    public override Func<Deletions, Lazy<Replicator>, Replicator> PrepareJackknife() => (deletions, _) => Replicator.From(
        (sample, values) => Formula.Values(Moved(deletions.At(sample).Set, 1, -1), Standardization, values));

    /// <summary>
    /// One column of mostly distinct values. Several replicates go through a leaf while it is in cache.
    /// </summary>
    private sealed class LeafSums(TallyMoments path, ReplicateRandom random, bool studentize, Lazy<Replicator> plain)
        : Replicator
    {
        private const int MostAtOnce = 32;

        private readonly CountTree tree = path.Counted.Tree;
        private readonly Lookahead window = new(MostAtOnce);
        private readonly Draw scratch = new();
        private readonly Scratch<double> dealt = new();
        private readonly AlignedBuffer<double> pairs = new(2 * LeafDraws.Rows);
        private readonly (double Sum, double Squares)[] sums = new (double, double)[MostAtOnce];

        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            if (window.MoveTo(replicate))
                SumWindow();
            (double n, (double sum, double squares)) = (path.Counted.Size, sums[replicate - window.First]);
            if (studentize && MomentFormula.Cancels(n, sum, squares))
            {
                plain.Value.Compute(replicate, values);
            }
            else if (studentize)
            {
                Span<double> gradient = [0, 0];
                values[1] = Math.Abs(path.Formula.Gradient([n, sum], path.Standardization, gradient) * gradient[1])
                    * Math.Sqrt(MomentFormula.CentredSquares(n, sum, squares) * n / (n - 1));
            }

            values[0] = path.Formula.Value([n, sum], path.Standardization);
        }

        [MethodImpl(Simd.Hot)]
        private void SumWindow()
        {
            Span<double> draws = dealt.Take(window.Count * tree.LeafCount);
            Span<TreeWalk> walks = new TreeWalk[window.Count];
            for (int slot = 0; slot < walks.Length; slot++)
            {
                (walks[slot], sums[slot]) = (new(path.Counted, random, window.First + slot, scratch), default);
                walks[slot].Deal(draws.Slice(slot * tree.LeafCount, tree.LeafCount));
            }

            for (int leaf = 0; leaf < tree.LeafCount; leaf++)
            {
                double first = path.Rows[0][tree.FirstValueOf(leaf)];
                bool isConstant = tree.IsConstant(leaf);
                if (!isConstant)
                    Tabulate(leaf);
                for (int slot = 0; slot < walks.Length; slot++)
                {
                    double count = draws[slot * tree.LeafCount + leaf];
                    (double sum, double squares) = isConstant
                        ? (count * first, count * first * first)
                        : LeafDraws.Sums(pairs.Span, walks[slot].Draws(leaf, (int)count));
                    sums[slot] = (sums[slot].Sum + sum, sums[slot].Squares + squares);
                }
            }
        }

        [MethodImpl(Simd.Hot)]
        private void Tabulate(int leaf)
        {
            if (tree.IsDistinct(leaf))
            {
                LeafDraws.Tabulate(path.Rows[0].Slice(tree.FirstValueOf(leaf), (int)tree.SizeOf(leaf)), pairs.Span);
                return;
            }

            Span<double> rows = stackalloc double[(int)tree.SizeOf(leaf)];
            Gather.Copy<double>(path.Rows[0], tree.ListValues(leaf, stackalloc int[LeafDraws.Rows]), rows);
            LeafDraws.Tabulate(rows, pairs.Span);
        }
    }
}
