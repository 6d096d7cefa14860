namespace BootstrapStats;

/// <summary>
/// An orthonormal basis of the controls and then the instruments, and the endogenous predictors against it. Every
/// vector is over the weighted rows.
/// </summary>
internal sealed class FirstStage
{
    /// <summary>The instruments do not move a predictor if they explain only this share of its length.</summary>
    private const double SmallestShare = 1e-10;

    private readonly LeastSquares basis;
    private readonly int[] controls;
    private readonly double[][] onControls;

    private FirstStage(LinearData data, LeastSquares basis, int[] controls, int[] positions)
    {
        (this.basis, this.controls, Positions) = (basis, controls, positions);
        Names = Array.ConvertAll(positions, j => data.Names[j]);
        Predictors = Array.ConvertAll(positions, j => data.Weighted(data.Columns[j]));
        onControls = Array.ConvertAll(positions, _ => new double[controls.Length]);
        double[] shares = new double[controls.Length];
        for (int pass = 0; pass < 2 * positions.Length; pass++)
        {
            Q.Dots(Predictors[pass / 2], shares);
            Q.AddCombination(shares, -1, Predictors[pass / 2]);
            Elementwise.AddScaled(shares, 1, onControls[pass / 2]);
        }
    }

    /// <summary>Those of the endogenous predictors.</summary>
    public string[] Names { get; }

    /// <summary>Where they stand among the coefficients.</summary>
    public int[] Positions { get; }

    /// <summary>What the controls leave of them.</summary>
    public double[][] Predictors { get; }

    public ColumnMatrix Q => basis.Q;

    /// <summary>With the intercept.</summary>
    public int ControlCount => controls.Length;

    public int InstrumentCount => Q.ColumnCount - ControlCount;

    /// <summary>An instrument that adds nothing, as when a resample lacks one of its levels, is left out.</summary>
    public static FirstStage? TryFit(LinearData data, string[] endogenous, out string? fault)
    {
        fault = null;
        ILookup<bool, int> roles = Enumerable.Range(0, data.Names.Length).ToLookup(j => endogenous.Contains(data.Names[j]));
        int[] controls = [.. roles[false]];
        List<double[]> columns = [.. controls.Select(j => data.Columns[j]), .. data.Instruments];
        LeastSquares? basis;
        while ((basis = (data with { Columns = [.. columns] }).Solve(out int aliased)) is null)
        {
            if (aliased < controls.Length)
                return null;
            columns.RemoveAt(aliased);
        }

        var first = new FirstStage(data, basis, controls, [.. roles[true]]);
        fault = first.Names.Where((_, j) => LeastSquares.Length(first.Coordinates(first.Predictors[j]))
            <= SmallestShare * LeastSquares.Length(first.Predictors[j])).FirstOrDefault();
        return fault is null && columns.Count >= data.Columns.Length ? first : null;
    }

    public double[] Coordinates(ReadOnlySpan<double> vector)
    {
        double[] coordinates = new double[Q.ColumnCount];
        Q.Dots(vector, coordinates);
        return coordinates;
    }

    /// <summary>The second stage's data: each endogenous predictor gives way to its fitted values.</summary>
    public LinearData Projected(LinearData data)
    {
        double[][] columns = [.. data.Columns];
        for (int j = 0; j < Positions.Length; j++)
        {
            double[] fitted = new double[Q.Length];
            Q.Combine(Coordinates(Predictors[j]), fitted);
            columns[Positions[j]] = Restored(j, fitted, data);
        }

        return data with { Columns = columns };
    }

    /// <summary>Turns a stand-in for one of <see cref="Predictors"/> into a column of data, in place.</summary>
    public double[] Restored(int predictor, double[] values, LinearData data)
    {
        Q.AddCombination(onControls[predictor], 1, values);
        for (int row = 0; row < values.Length; row++)
            values[row] /= data.RootWeights?[row] ?? 1;
        return values;
    }

    /// <summary>A combination of the coefficients, as one of those of the controls' basis and of the predictors.</summary>
    public (double[] OfControls, double[] OfPredictors) Rotate(double[] target)
    {
        double[] rotated = basis.Rotate(Array.ConvertAll(controls, j => target[j]));
        return (rotated, [.. Positions.Select((position, j) => target[position] - Cholesky.Dot(rotated, onControls[j]))]);
    }
}
