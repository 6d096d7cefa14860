namespace BootstrapStats;

/// <summary>A fit that passes through as many rows as it has coefficients.</summary>
/// <param name="Coefficients">Those of the columns of the data.</param>
/// <param name="Basis">The rows that it passes through. A start may have −1 for one that is still to be found.</param>
/// <param name="Residuals">Times the weights, and exactly 0 where only rounding is left.</param>
internal sealed record Vertex(double[] Coefficients, int[] Basis, double[] Residuals);

/// <summary>
/// What every quantile fit to one set of rows shares. Weights multiply the rows, and the search runs on orthonormal
/// columns, so that its tolerances do not depend on the predictors' units.
/// </summary>
internal sealed class QuantileDesign
{
    private const double RoundingShare = 1e-14;

    private readonly double[] largest;
    private readonly double typicalResponse;

    private QuantileDesign(LinearData data, double[] weights, LeastSquares fit)
    {
        (Data, Weights, Fit) = (data, weights, fit);
        largest = Array.ConvertAll(data.Columns, column => column.Max(Math.Abs));
        typicalResponse = TypicalSize(data.Response);
        Noise = [.. weights.Select((weight, row) => weight * (Math.ScaleB(SplitMix.Output(0, (ulong)row), -64) - 0.5))];
        LastResort = fit.Rotate([.. data.Columns.Select((_, j) => Math.Sqrt(j + Math.PI))]);
    }

    public LinearData Data { get; }

    /// <summary>1 for each row, if none were given.</summary>
    public double[] Weights { get; }

    /// <summary>Least squares on the rows times their weights.</summary>
    public LeastSquares Fit { get; }

    public double[] Leverages => field ??= LeastSquares.Leverages(Fit.Q);

    /// <summary>What parts tied rows during a search.</summary>
    public double[] Noise { get; }

    /// <summary>A combination of the coefficients, in the columns of Q, that two vertices will not share.</summary>
    public double[] LastResort { get; }

    public static QuantileDesign? Of(LinearData data, out int aliased)
    {
        double[] weights = data.RootWeights is { } roots
            ? Array.ConvertAll(roots, root => root * root)
            : Array.ConvertAll(data.Response, _ => 1.0);
        aliased = weights.Length;
        return weights.Length >= data.Columns.Length
            && (data with { RootWeights = weights }).Solve(out aliased) is { } fit
            ? new(data, weights, fit)
            : null;
    }

    /// <summary>The median size of the values that are not zero, or 1.</summary>
    public static double TypicalSize(IEnumerable<double> values)
    {
        double[] sizes = [.. values.Where(value => value != 0).Select(Math.Abs)];
        return sizes.Length == 0 ? 1 : Selection.SelectInplace(sizes, sizes.Length / 2);
    }

    /// <summary>The exact fit, from any coefficients. Null if the search fails.</summary>
    public Vertex? Solve(double quantile, double[] start)
    {
        var from = new Vertex(start, Array.ConvertAll(start, _ => -1), new double[Weights.Length]);
        WriteResiduals(from);
        return new QuantileSimplex(this, quantile, from).Solve(Array.ConvertAll(Weights, _ => 1.0));
    }

    /// <summary>
    /// Fills in the fit through a basis. It is solved on the data as given and then refined, so that whole numbers stay
    /// whole and tied rows stay on the fit. False if it has no finite solution.
    /// </summary>
    /// <param name="vertex">Has its basis.</param>
    /// <param name="system">Room for k·(k + 1) numbers.</param>
    [MethodImpl(Simd.Hot)]
    public bool Interpolate(Vertex vertex, double[] system)
    {
        (double[] coefficients, int[] basis, double[] residuals) = vertex;
        int k = basis.Length;
        Array.Clear(coefficients);
        for (int pass = 0; pass < 2; pass++)
        {
            for (int i = 0; i < k; i++)
            {
                for (int j = 0; j < k; j++)
                    system[i * (k + 1) + j] = Data.Columns[j][basis[i]];
                system[i * (k + 1) + k] = ExactResidual(basis[i], coefficients);
            }

            if (!Elimination.SolveInplace(system, k, k + 1))
                return false;
            for (int j = 0; j < k; j++)
                coefficients[j] += system[j * (k + 1) + k];
        }

        // A coefficient that moves no row by more than rounding is 0, or tied decimals would scatter it about 0.
        double size = double.PositiveInfinity;
        foreach (int row in basis)
            size = Math.Min(size, SizeOf(row, coefficients));
        for (int j = 0; j < k && double.IsFinite(size); j++)
            coefficients[j] = Math.Abs(coefficients[j]) * largest[j] <= RoundingShare * size ? 0 : coefficients[j];

        WriteResiduals(vertex);
        foreach (int row in basis)
            residuals[row] = 0;
        return Elementwise.IndexOfNonFinite(coefficients) < 0 && Elementwise.IndexOfNonFinite(residuals) < 0;
    }

    [MethodImpl(Simd.Hot)]
    private void WriteResiduals(Vertex vertex)
    {
        (double[] coefficients, _, double[] residuals) = vertex;
        (double[] weights, double most) = (Weights, typicalResponse);
        Data.Response.CopyTo(residuals, 0);
        for (int j = 0; j < coefficients.Length; j++)
        {
            Elementwise.AddScaled(Data.Columns[j], -coefficients[j], residuals);
            most += Math.Abs(coefficients[j]) * largest[j];
        }

        for (int row = 0; row < residuals.Length; row++)
        {
            double size = Math.Abs(residuals[row]);
            bool isZero = size <= RoundingShare * most && size <= RoundingShare * SizeOf(row, coefficients);
            residuals[row] = isZero ? 0 : residuals[row] * weights[row];
        }
    }

    /// <summary>As if in twice the precision (Ogita, Rump and Oishi, 2005).</summary>
    [MethodImpl(Simd.Hot)]
    private double ExactResidual(int row, double[] coefficients)
    {
        (double sum, double lost) = (Data.Response[row], 0);
        for (int j = 0; j < coefficients.Length; j++)
        {
            double x = -Data.Columns[j][row], term = x * coefficients[j], next = sum + term, added = next - sum;
            lost += sum - (next - added) + (term - added) + Math.FusedMultiplyAdd(x, coefficients[j], -term);
            sum = next;
        }

        return sum + lost;
    }

    /// <summary>Even a row of zeros gets the rounding of ordinary rows, through the coefficients.</summary>
    [MethodImpl(Simd.Hot)]
    private double SizeOf(int row, double[] coefficients)
    {
        double size = typicalResponse;
        for (int j = 0; j < coefficients.Length; j++)
            size += Math.Abs(coefficients[j] * Data.Columns[j][row]);
        return size;
    }
}
