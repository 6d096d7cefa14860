namespace BootstrapStats;

/// <summary>
/// Both equations of an instrumental model at given coefficients, as the wild bootstrap simulates them. The first stage
/// is estimated with the structural errors as one more regressor, which makes it efficient, and a row's errors in all
/// the equations share one multiplier (Davidson and MacKinnon, 2010).
/// </summary>
internal sealed class EfficientProcess
{
    private readonly double[] coefficients;

    public EfficientProcess(InstrumentalModel model, double[] coefficients)
    {
        (Model, this.coefficients, FirstStage first) = (model, coefficients, model.First);
        Errors = [.. model.Linearisation.Residuals];
        for (int j = 0; j < coefficients.Length; j++)
            Elementwise.AddScaled(model.Data.Weighted(model.Data.Columns[j]), model.Estimates[j] - coefficients[j], Errors);
        double[] explained = first.Coordinates(Errors), rest = [.. Errors];
        first.Q.AddCombination(explained, -1, rest);
        double unit = Elementwise.UnitScale(LeastSquares.Length(rest));
        Elementwise.ShiftAndScale(rest, 0, unit, rest);
        Elementwise.ShiftAndScale(explained, 0, unit, explained);
        double squares = Sums.Squares(rest, 0);

        // The multipliers allow for the second stage's coefficients, and the first has more.
        double scale = Math.Sqrt((double)(rest.Length - coefficients.Length) / (rest.Length - first.Q.ColumnCount));
        Equations = Array.ConvertAll(first.Predictors, predictor =>
        {
            double[] slopes = first.Coordinates(predictor), fitted = new double[rest.Length];
            Elementwise.AddScaled(explained, squares > 0 ? -Cholesky.Dot(rest, predictor) / squares : 0, slopes);
            first.Q.Combine(slopes, fitted);
            return (fitted, predictor.Zip(fitted, (value, own) => scale * (value - own)).ToArray());
        });
    }

    public InstrumentalModel Model { get; }

    /// <summary>Those of the structural equation, over the weighted rows.</summary>
    public double[] Errors { get; }

    /// <summary>One for each of <see cref="FirstStage.Predictors"/>.</summary>
    public (double[] Fitted, double[] Errors)[] Equations { get; }

    /// <summary>The process whose fit is the best among those in which a combination has a value.</summary>
    public static EfficientProcess Restricted(InstrumentalModel model, double[] target, double value)
    {
        double[] rotated = model.Linearisation.Rotate(target);
        double scale = Elementwise.UnitScale(LeastSquares.Length(rotated));
        Elementwise.ShiftAndScale(rotated, 0, scale, rotated);
        double step = (Cholesky.Dot(target, model.Estimates) - value) * scale / Cholesky.Dot(rotated, rotated);
        return new(model, [.. Targets.Coefficients(target.Length).Select((unit, j) =>
            model.Estimates[j] - step * Cholesky.Dot(model.Linearisation.Rotate(unit), rotated))]);
    }

    public void Predictor(int index, ReadOnlySpan<double> multipliers, Span<double> target)
    {
        Elementwise.Multiply(multipliers, Equations[index].Errors, target);
        Elementwise.AddScaled(Equations[index].Fitted, 1, target);
    }

    /// <summary>The whole data for a multiplier of each row.</summary>
    public LinearData Simulate(ReadOnlySpan<double> multipliers)
    {
        LinearData data = Model.Data;
        double[][] columns = [.. data.Columns];
        double[] response = new double[Errors.Length];
        foreach ((int j, int position) in Model.First.Positions.Index())
        {
            Predictor(j, multipliers, columns[position] = new double[Errors.Length]);
            Model.First.Restored(j, columns[position], data);
        }

        for (int row = 0; row < response.Length; row++)
            response[row] = multipliers[row] * Errors[row] / (data.RootWeights?[row] ?? 1);
        for (int j = 0; j < columns.Length; j++)
            Elementwise.AddScaled(columns[j], coefficients[j], response);
        return data with { Columns = columns, Response = response };
    }
}
