namespace BootstrapStats;

/// <summary>
/// A least squares fit by thin QR. Gram-Schmidt applied twice is as accurate as Householder's method, gives Q directly,
/// and runs on kernels whose bits do not depend on the machine.
/// </summary>
internal sealed class LeastSquares
{
    // A column is aliased when the earlier ones leave this share of its length, or this share of what the first one left.
    private const double RoundingShare = 1e-14;
    private const double AliasShare = 1e-10;

    /// <summary>Rᵀ by rows.</summary>
    private readonly double[] lower;

    private LeastSquares(Panel q, double[] lower, double[] response)
    {
        (Q, this.lower, Residuals) = (q, lower, response);
        Coefficients = new double[q.ColumnCount];
        Orthogonalise(q, response, Coefficients);

        // What rounding leaves of a perfect fit is no sample of errors.
        if (Length(response) <= Spread.Rounding(Length(Coefficients)))
            Array.Clear(response);
        Cholesky.SolveTransposedInplace(lower, q.ColumnCount, Coefficients);
    }

    public Panel Q { get; }

    public double[] Coefficients { get; }

    public double[] Residuals { get; }

    public int RowCount => Q.Length;

    public int ColumnCount => Q.ColumnCount;

    /// <summary>Takes over both arguments. Null if a column is a combination of earlier ones.</summary>
    public static LeastSquares? FitInplace(Panel predictors, double[] response, out int aliased)
    {
        int k = predictors.ColumnCount;
        double[] lower = new double[k * k];
        for (aliased = 0; aliased < k; aliased++)
        {
            Span<double> column = predictors[aliased], row = lower.AsSpan(aliased * k, aliased + 1);
            Orthogonalise(predictors, column, row[..^1]);
            double length = row[^1] = Length(column);
            if (!(length > RoundingShare * Length(row) && length > AliasShare * Length(row[Math.Min(1, aliased)..])))
                return null;
            Elementwise.ShiftAndScale(column, 0, 1 / length, column);
        }

        return new(predictors, lower, response);
    }

    /// <summary>The Euclidean length, without overflow.</summary>
    public static double Length(ReadOnlySpan<double> values)
    {
        double squares = Sums.Squares(values, 0);
        if (squares is > 1e-250 and < 1e250 || values.IsEmpty)
            return Math.Sqrt(squares);
        (double min, double max) = Elementwise.Range(values);
        double scale = Elementwise.UnitScale(Math.Max(-min, max));
        return Math.Sqrt(Sums.Squares(values, 0, scale)) / scale;
    }

    /// <summary>The fit of another response, which is taken over, on the same predictors.</summary>
    public LeastSquares With(double[] response) => new(Q, lower, response);

    /// <summary>R⁻ᵀc: a combination of the coefficients as a combination of the entries of Qᵀy.</summary>
    public double[] Rotate(ReadOnlySpan<double> combination)
    {
        double[] rotated = [.. combination];
        Cholesky.SolveLowerInplace(lower, ColumnCount, rotated);
        return rotated;
    }

    /// <summary>The diagonal of the projection on orthonormal columns.</summary>
    public static double[] Leverages(Panel basis)
    {
        double[] leverages = new double[basis.Length], squares = new double[basis.Length];
        for (int column = 0; column < basis.ColumnCount; column++)
        {
            Elementwise.Multiply(basis[column], basis[column], squares);
            Elementwise.AddScaled(squares, 1, leverages);
        }

        return leverages;
    }

    [MethodImpl(Simd.Hot)]
    private static void Orthogonalise(Panel basis, Span<double> vector, Span<double> coordinates)
    {
        for (int pass = 0; pass < 2; pass++)
        {
            for (int column = 0; column < coordinates.Length; column++)
            {
                double product = Sums.Weighted<double>(vector, basis[column]);
                Elementwise.AddScaled(basis[column], -product, vector);
                coordinates[column] += product;
            }
        }
    }
}
