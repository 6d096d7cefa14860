namespace BootstrapStats;

/// <summary>
/// Two-stage least squares on data from a process, whose own coefficients the deviations are measured from. The
/// instruments stay as they are, so they are factored only once.
/// </summary>
internal sealed class TwoStageWildRefit(
    EfficientProcess process, double[][] targets, ErrorSource multipliers, ReplicateRandom random) : Refit
{
    private readonly FirstStage first = process.Model.First;
    private readonly SecondStage second = new(process.Model.First);
    private readonly (double[] OfControls, double[] OfPredictors)[] rotated =
        Array.ConvertAll(targets, process.Model.First.Rotate);

    private readonly ColumnMatrix predictors = new(process.Errors.Length, process.Equations.Length);
    private readonly double[] residuals = new double[process.Errors.Length], loadings = new double[process.Errors.Length];
    private readonly double[] coordinates = new double[process.Model.First.Q.ColumnCount];
    private readonly Sandwich sandwich = new(process.Model.Estimates.Length);
    private bool hasResiduals;

    [MethodImpl(Simd.Hot)]
    public override bool TryMove(int replicate, Span<double> deviations)
    {
        Span<double> own = multipliers.Next(random.Start(replicate));
        for (int j = 0; j < predictors.ColumnCount; j++)
        {
            process.Predictor(j, own, predictors[j]);
            first.Q.Dots(predictors[j], second.Coordinates[j]);
        }

        Elementwise.Multiply(own, process.Errors, residuals);
        first.Q.Dots(residuals, second.Coordinates[^1]);
        hasResiduals = false;
        if (!second.TrySolve(1e-14))
            return false;
        for (int target = 0; target < rotated.Length; target++)
        {
            deviations[target] = Cholesky.Dot(rotated[target].OfControls, second.Shifts)
                + Cholesky.Dot(rotated[target].OfPredictors, second.Slopes);
        }

        return true;
    }

    [MethodImpl(Simd.Hot)]
    public override ReadOnlySpan<double> Scores(int target)
    {
        if (!hasResiduals)
        {
            first.Q.AddCombination(second.Shifts, -1, residuals);
            predictors.AddCombination(second.Slopes, -1, residuals);
        }

        hasResiduals = true;
        rotated[target].OfControls.CopyTo(coordinates, 0);
        second.CompleteLoadings(rotated[target].OfPredictors, coordinates);
        first.Q.Combine(coordinates, loadings);
        return sandwich.Robust(loadings, residuals, multipliers.Dependence);
    }
}
