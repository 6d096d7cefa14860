namespace BootstrapStats;

/// <summary>
/// Two-stage least squares in the coordinates of an orthonormal basis of the controls and then the instruments, where
/// it is a problem as small as the number of endogenous predictors. For one thread.
/// </summary>
internal sealed class SecondStage(FirstStage first)
{
    private readonly int controls = first.ControlCount;
    private readonly int count = first.Predictors.Length;
    private readonly double[] products = new double[first.Predictors.Length * first.Predictors.Length];
    private readonly double[] solved = new double[first.Predictors.Length];

    // Powers of two that keep the products of the predictors in range, and their instrumented parts times those.
    private readonly double[] scales =
        Array.ConvertAll(first.Predictors, predictor => Elementwise.UnitScale(LeastSquares.Length(predictor)));
    private readonly double[][] scaled = Array.ConvertAll(first.Predictors, _ => new double[first.InstrumentCount]);

    /// <summary>The caller's to fill: each endogenous predictor, and last the errors.</summary>
    public double[][] Coordinates { get; } =
        [.. Enumerable.Range(0, first.Predictors.Length + 1).Select(_ => new double[first.Q.ColumnCount])];

    /// <summary>How far the errors move the coefficient of each endogenous predictor.</summary>
    public double[] Slopes { get; } = new double[first.Predictors.Length];

    /// <summary>The same for the basis of the controls.</summary>
    public double[] Shifts { get; } = new double[first.ControlCount];

    /// <summary>False if the instruments all but fail to tell the predictors apart.</summary>
    public bool TrySolve(double tolerance)
    {
        for (int i = 0; i < count; i++)
        {
            Elementwise.ShiftAndScale(Coordinates[i].AsSpan(controls), 0, scales[i], scaled[i]);
            Slopes[i] = Cholesky.Dot(scaled[i], Coordinates[count].AsSpan(controls));
            for (int j = 0; j <= i; j++)
                products[i * count + j] = Cholesky.Dot(scaled[i], scaled[j]);
        }

        if (Cholesky.FactorInplace(products, count, count, tolerance) >= 0)
            return false;
        Cholesky.SolveInplace(products, count, Slopes);
        Elementwise.Multiply(Slopes, scales, Slopes);
        Coordinates[count].AsSpan(0, controls).CopyTo(Shifts);
        for (int j = 0; j < count; j++)
            Elementwise.AddScaled(Coordinates[j].AsSpan(0, controls), -Slopes[j], Shifts);
        return true;
    }

    /// <summary>Completes the coordinates of a combination's loadings, of which the controls' are given.</summary>
    public void CompleteLoadings(double[] ofPredictors, Span<double> loadings)
    {
        for (int j = 0; j < count; j++)
            solved[j] = scales[j] * (ofPredictors[j] - Cholesky.Dot(loadings[..controls], Coordinates[j]));
        Cholesky.SolveInplace(products, count, solved);
        loadings[controls..].Clear();
        for (int j = 0; j < count; j++)
            Elementwise.AddScaled(scaled[j], solved[j], loadings[controls..]);
    }
}
