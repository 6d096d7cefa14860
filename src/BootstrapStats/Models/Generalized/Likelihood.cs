namespace BootstrapStats;

/// <summary>
/// A family's likelihood over orthonormal columns, and a point to climb it from. In those columns the normal equations
/// lose no digits to the condition of the predictors.
/// </summary>
internal sealed class Likelihood
{
    private Likelihood(LinearData data, Family family, LeastSquares basis, double[] start)
    {
        (Family, Response, Basis, Start, Weights) = (family, data.Response, basis, start, WeightsOf(data));
        Columns = new(basis.RowCount, (basis.ColumnCount + Gram.Tile - 1) / Gram.Tile * Gram.Tile);
        basis.Q.All.CopyTo(Columns.All);
        (Index, Scores, Curvatures) = (IndexOf(data, start), new double[basis.RowCount], new double[basis.RowCount]);
        family.Derivatives(Index, Response, Scores, Curvatures);
    }

    public Family Family { get; }

    public double[] Response { get; }

    public double[]? Weights { get; }

    public LeastSquares Basis { get; }

    /// <summary>The basis in whole tiles.</summary>
    public ColumnMatrix Columns { get; }

    /// <summary>The coefficients at which the index and the derivatives are kept.</summary>
    public double[] Start { get; }

    public double[] Index { get; }

    public double[] Scores { get; }

    public double[] Curvatures { get; }

    /// <summary>Null if a column is aliased. With no start, it begins at least squares on a rough index.</summary>
    public static Likelihood? Of(LinearData data, Family family, double[]? start, out int aliased)
    {
        double[] rough = new double[data.Response.Length];
        double average = Sums.Of(data.Response) / rough.Length;
        for (int row = 0; start is null && row < rough.Length; row++)
            rough[row] = family.Start(data.Response[row], average) - (data.Offset?[row] ?? 0);
        return (data with { Response = rough, RootWeights = null }).Solve(out aliased) is { } basis
            ? new(data, family, basis, start ?? basis.Coefficients)
            : null;
    }

    public static double[]? WeightsOf(LinearData data) =>
        data.RootWeights is null ? null : Array.ConvertAll(data.RootWeights, root => root * root);

    /// <summary>The linear combination of each row, with its offset.</summary>
    public static double[] IndexOf(LinearData data, ReadOnlySpan<double> coefficients)
    {
        double[] index = data.Offset is null ? new double[data.Response.Length] : [.. data.Offset];
        for (int j = 0; j < coefficients.Length; j++)
            Elementwise.AddScaled(data.Columns[j], coefficients[j], index);
        return index;
    }

    /// <summary>The coefficients at the maximum, or where the search for it was given up.</summary>
    public (double[] Coefficients, bool HasConverged) Maximise()
    {
        var newton = new Newton(this);
        newton.Weights.Fill(1);
        bool hasConverged = newton.TryClimb();
        return (
            [.. Targets.Coefficients(Start.Length)
                .Select((target, j) => Start[j] + Cholesky.Dot(Basis.Rotate(target), newton.Shift))],
            hasConverged);
    }
}
