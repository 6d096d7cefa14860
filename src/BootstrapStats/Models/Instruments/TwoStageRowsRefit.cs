namespace BootstrapStats;

/// <summary>
/// Two-stage least squares on resampled rows, from weighted cross-products of the first stage's basis, the endogenous
/// predictors and the residuals. Resamples that are close to singular go to whole refits.
/// </summary>
internal sealed class TwoStageRowsRefit : DrawnRowsRefit
{
    private const double SmallestPivot = 0.01;
    private const double SmallestShare = 1e-6;

    private readonly FirstStage first;
    private readonly SecondStage second;
    private readonly (double[] OfControls, double[] OfPredictors)[] targets;
    private readonly ColumnMatrix columns;
    private readonly AlignedBuffer<double> weights;
    private readonly double[] products, loadings, residuals, terms, lengths;

    public TwoStageRowsRefit(
        InstrumentalModel model, double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf,
        Refit plain)
        : base(select, dependenceOf, plain, new(model.Estimates.Length))
    {
        first = model.First;
        (second, this.targets) = (new(first), [.. targets.Select(first.Rotate)]);
        columns = new(first.Q.Length, ((Width + first.Predictors.Length) / Gram.Tile + 1) * Gram.Tile);
        first.Q.All.CopyTo(columns.All);
        foreach ((int j, double[] column) in first.Predictors.Append(model.Linearisation.Residuals).Index())
            column.CopyTo(columns[Width + j]);
        (weights, products) = (new(columns.Stride), new double[Size * Size]);
        (loadings, residuals, terms) = (new double[Width], new double[columns.Length], new double[columns.Length]);
        lengths = Array.ConvertAll(first.Predictors, predictor => LeastSquares.Length(predictor));
    }

    private int Width => first.Q.ColumnCount;

    private int Size => columns.ColumnCount;

    public override Span<double> Counts => weights.Span[..columns.Length];

    [MethodImpl(Simd.Hot)]
    protected override bool TryFit(bool hasRows, Span<double> deviations)
    {
        if (!TrySolve())
            return false;

        Cholesky.SolveTransposedInplace(products, Size, second.Shifts);
        for (int target = 0; target < targets.Length; target++)
        {
            deviations[target] = Cholesky.Dot(targets[target].OfControls, second.Shifts)
                + Cholesky.Dot(targets[target].OfPredictors, second.Slopes);
        }

        return true;
    }

    [MethodImpl(Simd.Hot)]
    private bool TrySolve()
    {
        Gram.Accumulate(columns, Width + second.Coordinates.Length, Width, weights.Span, products);
        bool isSound = Cholesky.FactorInplace(products, Size, Width, 0) < 0;
        for (int j = 0; j < Width; j++)
            isSound &= products[j * Size + j] >= SmallestPivot;
        for (int j = 0; j < second.Coordinates.Length && isSound; j++)
        {
            Span<double> own = second.Coordinates[j];
            products.AsSpan((Width + j) * Size, Width).CopyTo(own);
            Cholesky.SolveLowerInplace(products, Size, own);
            isSound = j == lengths.Length || LeastSquares.Length(own[first.ControlCount..]) > SmallestShare * lengths[j];
        }

        return isSound && second.TrySolve(SmallestShare);
    }

    protected override void FindResiduals()
    {
        columns[Width + lengths.Length].CopyTo(residuals);
        first.Q.AddCombination(second.Shifts, -1, residuals);
        for (int j = 0; j < lengths.Length; j++)
            Elementwise.AddScaled(first.Predictors[j], -second.Slopes[j], residuals);
    }

    protected override Span<double> Terms(int target)
    {
        targets[target].OfControls.CopyTo(loadings, 0);
        Cholesky.SolveLowerInplace(products, Size, loadings.AsSpan(0, first.ControlCount));
        second.CompleteLoadings(targets[target].OfPredictors, loadings);
        Cholesky.SolveTransposedInplace(products, Size, loadings);
        first.Q.Combine(loadings, terms);
        Elementwise.Multiply(terms, residuals, terms);
        return terms;
    }
}
