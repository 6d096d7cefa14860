namespace BootstrapStats;

/// <summary>
/// HC1 when each residual r gets a sign v, from signed sums alone. As v² = 1, for loadings l and s = Qᵀu,
/// Σ l²(v·r − qᵀs)² = Σ l²r² − 2 sᵀ Σ v·l²r·q + sᵀMs, where M = Σ l²qqᵀ.
/// </summary>
internal sealed class SignsPath
{
    private const long MaxCells = 1 << 19;

    private readonly ErrorsPath path;
    private readonly WildScheme scheme;
    private readonly SignTable shifts;
    private readonly Target[] targets;

    /// <summary>−2 l²r·q: for each column of Q, a column for each target.</summary>
    private readonly SignPanels slopes;

    /// <summary>The matrices M.</summary>
    private readonly Quadratics curvatures;

    public SignsPath(ErrorsPath path, WildScheme scheme, SignTable shifts)
    {
        (ColumnMatrix q, int count) = (path.Fit.Q, path.Rotated.Length);
        (this.path, this.scheme, this.shifts, targets) = (path, scheme, shifts, new Target[count]);
        curvatures = new(count, q.ColumnCount);
        ColumnMatrix squares = new(q.Length, count);
        double[] work = new double[q.Length];
        for (int target = 0; target < count; target++)
        {
            double scale = Elementwise.UnitScale(LeastSquares.Length(path.Rotated[target]));
            Elementwise.ShiftAndScale(path.Loadings[target], 0, scale, work);
            Elementwise.Multiply(work, work, squares[target]);
            double constant = Sums.SquaredProducts(work, scheme.Residuals), trace = 0;
            for (int i = 0; i < q.ColumnCount; i++)
            {
                Elementwise.Multiply(squares[target], q[i], work);
                for (int j = 0; j <= i; j++)
                    curvatures.Set(target, i, j, Sums.Weighted<double>(work, q[j]));
                trace += Sums.Weighted<double>(work, q[i]);
            }

            targets[target] = new(1 / scale, constant, trace);
        }

        slopes = new(q.Length, q.ColumnCount * count, (column, values) =>
        {
            Elementwise.Multiply(squares[column % count], q[column / count], values);
            Elementwise.Multiply(values, scheme.Residuals, values);
            Elementwise.ShiftAndScale(values, 0, -2, values);
        });
    }

    /// <summary>Whether it costs less than a pass over the rows for each target, and its table is small.</summary>
    public static bool Pays(long rows, long k, long targets) =>
        k * targets <= 4 * (k + targets) && k <= 16 && rows >= 8 * k && rows * k * targets <= MaxCells;

    /// <param name="key">The streams.</param>
    /// <param name="direct">Gives the scores, and the standard errors that the expansion cannot.</param>
    public Refit CreateRefit(StreamKey key, Refit direct) => new Worker(this, new(key), direct);

    /// <param name="Unit">What the loadings were divided by, so that their squares stay in range.</param>
    /// <param name="Constant">Σ l²r².</param>
    /// <param name="Trace">That of M.</param>
    private readonly record struct Target(double Unit, double Constant, double Trace);

    private sealed class Worker(SignsPath signs, ReplicateRandom random, Refit direct) : Refit
    {
        private readonly int k = signs.path.Fit.ColumnCount;
        private readonly int rows = signs.path.Fit.RowCount;
        private readonly Lookahead window = new(SignBatch.Capacity);
        private readonly SignBatch batch = new(signs.path.Fit.RowCount);
        private readonly AlignedBuffer<double> shifts = new(SignBatch.Capacity * signs.shifts.BatchWidth);
        private readonly AlignedBuffer<double> slopes = new(SignBatch.Capacity * signs.slopes.Width + Simd.Lanes);
        private readonly double[] sums = new double[ColumnMatrix.Padded(signs.targets.Length)];
        private readonly double[] unused = new double[signs.targets.Length];
        private readonly Sandwich sandwich = new(signs.path.Fit.ColumnCount);
        private int slot;
        private double shiftSquared;
        private bool hasSlopes;
        private bool hasSums;
        private bool hasMovedDirect;

        private ReadOnlySpan<double> Shift
        {
            [MethodImpl(Simd.Inline)]
            get => shifts.Span.Slice(slot * ColumnMatrix.Padded(k), k);
        }

        [MethodImpl(Simd.Hot)]
        public override bool TryMove(int replicate, Span<double> deviations)
        {
            if (window.MoveTo(replicate))
            {
                batch.Clear();
                for (int ahead = 0; ahead < window.Count; ahead++)
                    batch.Add(signs.scheme.Signs(random.Start(replicate + ahead), rows));
                signs.shifts.Dots(batch, shifts.Span);
                hasSlopes = false;
            }

            (slot, hasSums, hasMovedDirect) = (replicate - window.First, false, false);
            signs.path.Deviations(Shift, deviations);
            return true;
        }

        public override ReadOnlySpan<double> Scores(int target) => Direct().Scores(target);

        [MethodImpl(Simd.Hot)]
        public override double StandardError(int target)
        {
            if (!hasSums)
                Expand();
            Target own = signs.targets[target];
            double squares = own.Constant + sums[target];
            return Sandwich.KeepsDigits(squares, own.Constant + own.Trace * shiftSquared)
                && sandwich.OfIndependentRows(squares, rows) is { } error
                ? error * own.Unit
                : Direct().StandardError(target);
        }

        [MethodImpl(Simd.Hot)]
        private void Expand()
        {
            if (!hasSlopes)
                signs.slopes.Dots(batch, slopes.Span);
            ReadOnlySpan<double> shift = Shift;
            signs.curvatures.Evaluate(shift, slopes.Span[(slot * signs.slopes.Width)..], sums);
            (shiftSquared, hasSlopes, hasSums) = (Cholesky.Dot(shift, shift), true, true);
        }

        private Refit Direct()
        {
            if (!hasMovedDirect)
                hasMovedDirect = direct.TryMove(window.First + slot, unused);
            return direct;
        }
    }
}
