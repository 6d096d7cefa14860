namespace BootstrapStats;

/// <summary>
/// Least squares on resampled rows, as weighted cross-products of the orthonormal columns Q and the residuals. Those are
/// close to the identity whatever the condition of the predictors, so the normal equations lose no digits.
/// </summary>
internal sealed class RowsPath
{
    // Below this pivot the resample has all but lost a direction, and QR must decide whether it has.
    private const double SmallestPivot = 0.01;

    private readonly LeastSquares fit;
    private readonly double[][] rotated;
    private readonly Panel columns;

    public RowsPath(LeastSquares fit, double[][] targets)
    {
        (this.fit, rotated) = (fit, Array.ConvertAll(targets, target => fit.Rotate(target)));
        columns = new(fit.RowCount, (fit.ColumnCount / Gram.Tile + 1) * Gram.Tile);
        fit.Q.All.CopyTo(columns.All);
        fit.Residuals.CopyTo(columns[fit.ColumnCount]);
    }

    /// <param name="select">Makes the draw of a replicate.</param>
    /// <param name="layoutOf">The layout of a draw.</param>
    /// <param name="plain">Takes the resamples that are close to singular.</param>
    public Refit CreateRefit(Func<int, Draw> select, Func<Draw, Layout> layoutOf, Refit plain) => new Worker(this, select, layoutOf, plain);

    private sealed class Worker(RowsPath path, Func<int, Draw> select, Func<Draw, Layout> layoutOf, Refit plain) : Refit
    {
        private readonly int k = path.fit.ColumnCount;
        private readonly int size = path.columns.ColumnCount;
        private readonly AlignedBuffer<double> weights = new(path.columns.Stride);
        private readonly double[] products = new double[path.columns.ColumnCount * path.columns.ColumnCount];
        private readonly double[] solved = new double[path.fit.ColumnCount];
        private readonly Scratch<double> residuals = new();
        private readonly Scratch<double> terms = new();
        private readonly Scratch<double> drawnTerms = new();
        private readonly Sandwich sandwich = new(path.fit.ColumnCount);
        private Draw? draw;
        private Layout? layout;

        /// <summary>The change in Qᵀy.</summary>
        private Span<double> Shift => products.AsSpan(k * size, k);

        [MethodImpl(Simd.Hot)]
        public override bool TryMove(int replicate, Span<double> deviations)
        {
            (draw, layout) = (select(replicate), null);
            draw.CopyWeights(weights.Span[..path.fit.RowCount]);
            Gram.Accumulate(path.columns, k, weights.Span, products);
            bool isSound = Cholesky.FactorInplace(products, size, k, 0) < 0;
            for (int j = 0; j < k && draw.Weights.IsEmpty; j++)
                isSound &= products[j * size + j] >= SmallestPivot;
            if (!isSound)
            {
                bool hasRows = draw.Weights.IsEmpty;
                draw = null;
                return hasRows && plain.TryMove(replicate, deviations);
            }

            Cholesky.SolveInplace(products, size, Shift);
            for (int target = 0; target < path.rotated.Length; target++)
                deviations[target] = Cholesky.Dot(path.rotated[target], Shift);
            return true;
        }

        public override ReadOnlySpan<double> Scores(int target)
        {
            if (draw is null)
                return plain.Scores(target);
            draw.CopyRows<double>(Terms(target, draw), drawnTerms.Take(draw.Count));
            return sandwich.OfTerms(drawnTerms.Span, draw.Weights, layout!);
        }

        public override double StandardError(int target) =>
            (draw is not null && (layout ?? layoutOf(draw)) is Grouping { HasClusters: false, StratumCount: 1 }
                ? sandwich.OfIndependentRows(Sums.WeightedSquares<double>(weights.Span[..path.fit.RowCount], Terms(target, draw), 0), draw.Count) : null)
            ?? base.StandardError(target);

        /// <summary>What each row of the data adds to a combination's error each time that it is drawn.</summary>
        private Span<double> Terms(int target, Draw current)
        {
            if (layout is null)
            {
                layout = layoutOf(current);
                path.fit.Residuals.CopyTo(residuals.Take(path.fit.RowCount));
                path.fit.Q.AddCombination(Shift, -1, residuals.Span);
            }

            path.rotated[target].CopyTo(solved, 0);
            Cholesky.SolveInplace(products, size, solved);
            path.fit.Q.Combine(solved, terms.Take(path.fit.RowCount));
            Elementwise.Multiply(terms.Span, residuals.Span, terms.Span);
            return terms.Span;
        }
    }
}
