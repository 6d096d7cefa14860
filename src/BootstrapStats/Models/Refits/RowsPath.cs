namespace BootstrapStats;

/// <summary>
/// Least squares on resampled rows, as weighted cross-products of the orthonormal columns Q and the residuals. Those
/// are close to the identity whatever the condition of the predictors, so the normal equations lose no digits.
/// </summary>
internal sealed class RowsPath
{
    // Below this pivot the resample has all but lost a direction, and QR must decide whether it has.
    private const double SmallestPivot = 0.01;

    // Weights have no plain path. Below this pivot, those that are 0 have left only rounding in a direction.
    private const double LostPivot = 1e-6;

    private readonly LeastSquares fit;
    private readonly double[][] rotated;
    private readonly ColumnMatrix columns;

    public RowsPath(LeastSquares fit, double[][] targets)
    {
        (this.fit, rotated) = (fit, Array.ConvertAll(targets, target => fit.Rotate(target)));
        columns = new(fit.RowCount, (fit.ColumnCount / Gram.Tile + 1) * Gram.Tile);
        fit.Q.All.CopyTo(columns.All);
        fit.Residuals.CopyTo(columns[fit.ColumnCount]);
    }

    /// <param name="select">Makes the draw of a replicate.</param>
    /// <param name="dependenceOf">The dependence of a draw.</param>
    /// <param name="plain">Takes the resamples that are close to singular.</param>
    /// <param name="sandwich">One whose count of parameters the caller sets for each draw.</param>
    public Refit CreateRefit(
        Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain, Sandwich? sandwich = null) =>
        new Worker(this, select, dependenceOf, plain, sandwich ?? new(fit.ColumnCount));

    /// <summary>The same for the samples of a jackknife, which have no standard errors.</summary>
    public Refit CreateDeletionRefit(Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain) =>
        new DeletionRefit(fit, rotated, select, CreateRefit(select, dependenceOf, plain));

    private sealed class Worker(
        RowsPath path, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain, Sandwich sandwich)
        : DrawnRowsRefit(select, dependenceOf, plain, sandwich)
    {
        private readonly int k = path.fit.ColumnCount;
        private readonly int size = path.columns.ColumnCount;
        private readonly AlignedBuffer<double> weights = new(path.columns.Stride);
        private readonly double[] products = new double[path.columns.ColumnCount * path.columns.ColumnCount];
        private readonly double[] solved = new double[path.fit.ColumnCount];
        private readonly Scratch<double> residuals = new();
        private readonly Scratch<double> terms = new();
        private Meat? meat;
        private bool hasMeat;

        public override Span<double> Counts => weights.Span[..path.fit.RowCount];

        /// <summary>The change in Qᵀy.</summary>
        private Span<double> Shift => products.AsSpan(k * size, k);

        [MethodImpl(Simd.Hot)]
        protected override bool TryFit(bool hasRows, Span<double> deviations)
        {
            Gram.Accumulate(path.columns, k + 1, k, weights.Span, products);
            bool isSound = Cholesky.FactorInplace(products, size, k, 0) < 0;
            for (int j = 0; j < k; j++)
                isSound &= products[j * size + j] >= (hasRows ? SmallestPivot : LostPivot);
            if (!isSound)
                return false;

            Cholesky.SolveInplace(products, size, Shift);
            for (int target = 0; target < path.rotated.Length; target++)
                deviations[target] = Cholesky.Dot(path.rotated[target], Shift);
            return true;
        }

        [MethodImpl(Simd.Hot)]
        protected override void FindResiduals()
        {
            hasMeat = false;
            path.fit.Residuals.CopyTo(residuals.Take(path.fit.RowCount));
            path.fit.Q.AddCombination(Shift, -1, residuals.Span);
        }

        [MethodImpl(Simd.Hot)]
        protected override double SquaredTerms(int target) => SquaresFromMeat(target) ?? base.SquaredTerms(target);

        [MethodImpl(Simd.Hot)]
        private double? SquaresFromMeat(int target)
        {
            if (!Meat.Pays(path.fit.RowCount, k, path.rotated.Length))
                return null;
            meat ??= new(path.columns, k);
            if (!hasMeat)
                meat.Set(Counts, residuals.Span);
            hasMeat = true;
            return meat.Squares(Solve(target));
        }

        protected override Span<double> Terms(int target)
        {
            path.fit.Q.Combine(Solve(target), terms.Take(path.fit.RowCount));
            Elementwise.Multiply(terms.Span, residuals.Span, terms.Span);
            return terms.Span;
        }

        /// <summary>The loadings of a combination in this resample, as factors for the columns of Q.</summary>
        [MethodImpl(Simd.Inline)]
        private double[] Solve(int target)
        {
            path.rotated[target].AsSpan().CopyTo(solved);
            Cholesky.SolveInplace(products, size, solved);
            return solved;
        }
    }
}
