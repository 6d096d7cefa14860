namespace BootstrapStats;

/// <summary>A function of sums on a tally: each total is a sweep of the drawn counts times a column.</summary>
internal sealed class TallyMoments : FastPath
{
    private readonly MomentFormula formula;
    private readonly Standardization standardization;
    private readonly ColumnTable table;
    private readonly CountedScheme scheme;
    private readonly double[] totals;

    public TallyMoments(MomentFormula formula, Standardization standardization, ColumnTable table, CountedScheme scheme)
    {
        (this.formula, this.standardization, this.table, this.scheme) = (formula, standardization, table, scheme);
        totals = new double[formula.Columns + 1];
        totals[0] = scheme.Total;
        table.Total(scheme.Tree.Counts, totals.AsSpan(1));
    }

    public override double? Estimate => formula.Value(totals, standardization);

    public override bool HasCheapErrors => true;

    public override Func<int, double, double> Towards => (row, share) => Moved(row, 1 - share, share * totals[0]);

    public override Scorer CreateScorer() => formula.CreateScorer(table, standardization);

    public override double? StandardError() =>
        formula.LosesDigits(totals) ? null : ErrorOf(totals, scheme.Tree.Counts, new double[table.Length]);

    public override Replicator CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain)
    {
        if (formula.Columns == 1 && 2 * scheme.Tree.LeafCount < table.Length)
            return new LeafSums(this, new(key), studentize, plain);
        (ReplicateRandom random, Draw draw) = (new(key), new());
        (double[] own, double[] terms) = (new double[totals.Length], new double[studentize ? table.Length : 0]);
        return Replicator.From([MethodImpl(Simd.Hot)] (replicate, values) =>
        {
            Span<double> counts = draw.SetCounts(table.Length, scheme.Size);
            new TreeWalk(scheme, random, replicate, draw).Count(counts);
            own[0] = scheme.Size;
            table.Total(counts, own.AsSpan(1));
            if (formula.LosesDigits(own))
            {
                plain.Value.Compute(replicate, values);
                return;
            }

            values[0] = formula.Value(own, standardization);
            if (studentize)
                values[1] = ErrorOf(own, counts, terms);
        });
    }

    public override Func<Deletions, Lazy<Replicator>, Replicator> PrepareJackknife() =>
        (deletions, _) => Replicator.From((sample, values) => values[0] = Moved(deletions.At(sample).Set, 1, -1));

    /// <summary>The value when every count is scaled, and some are added to one value.</summary>
    private double Moved(int row, double factor, double added)
    {
        Span<double> moved = stackalloc double[MomentFormula.MaxTotals];
        for (int total = 0; total < totals.Length; total++)
            moved[total] = factor * totals[total] + added * (total == 0 ? 1 : table[total - 1][row]);
        return formula.Value(moved, standardization);
    }

    [MethodImpl(Simd.Hot)]
    private double ErrorOf(ReadOnlySpan<double> own, ReadOnlySpan<double> counts, Span<double> terms)
    {
        Span<double> gradient = stackalloc double[MomentFormula.MaxTotals];
        double factor = formula.Gradient(own, standardization, gradient), n = own[0];
        table.Combine(0, gradient[1..], 0, terms);
        double mean = Sums.Weighted(counts, terms) / n;
        return Math.Abs(factor) * Math.Sqrt(Sums.WeightedSquares(counts, terms, mean) * n / (n - 1));
    }

    /// <summary>
    /// One column of mostly distinct values. Several replicates go through a leaf while it is in cache.
    /// </summary>
    private sealed class LeafSums(TallyMoments path, ReplicateRandom random, bool studentize, Lazy<Replicator> plain)
        : Replicator
    {
        private const int MostAtOnce = 32;

        private readonly CountTree tree = path.scheme.Tree;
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
            (double n, (double sum, double squares)) = (path.scheme.Size, sums[replicate - window.First]);
            if (studentize && MomentFormula.Cancels(n, sum, squares))
            {
                plain.Value.Compute(replicate, values);
            }
            else if (studentize)
            {
                Span<double> gradient = [0, 0];
                values[1] = Math.Abs(path.formula.Gradient([n, sum], path.standardization, gradient) * gradient[1])
                    * Math.Sqrt(MomentFormula.CentredSquares(n, sum, squares) * n / (n - 1));
            }

            values[0] = path.formula.Value([n, sum], path.standardization);
        }

        [MethodImpl(Simd.Hot)]
        private void SumWindow()
        {
            Span<double> draws = dealt.Take(window.Count * tree.LeafCount);
            Span<TreeWalk> walks = new TreeWalk[window.Count];
            for (int slot = 0; slot < walks.Length; slot++)
            {
                (walks[slot], sums[slot]) = (new(path.scheme, random, window.First + slot, scratch), default);
                walks[slot].Deal(draws.Slice(slot * tree.LeafCount, tree.LeafCount));
            }

            for (int leaf = 0; leaf < tree.LeafCount; leaf++)
            {
                double first = path.table[0][tree.FirstValueOf(leaf)];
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
                LeafDraws.Tabulate(path.table[0].Slice(tree.FirstValueOf(leaf), (int)tree.SizeOf(leaf)), pairs.Span);
                return;
            }

            Span<double> rows = stackalloc double[(int)tree.SizeOf(leaf)];
            Gather.Copy<double>(path.table[0], tree.ListValues(leaf, stackalloc int[LeafDraws.Rows]), rows);
            LeafDraws.Tabulate(rows, pairs.Span);
        }
    }
}
