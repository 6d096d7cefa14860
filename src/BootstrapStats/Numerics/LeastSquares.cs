namespace BootstrapStats;

/// <summary>
/// A least squares fit by thin QR. Gram-Schmidt applied twice is as accurate as Householder's method, gives Q directly,
/// and runs on kernels whose bits do not depend on the machine.
/// </summary>
internal sealed class LeastSquares
{
    // A column is aliased when the earlier ones leave this share of its length, or this share of what the first one
    // left.
    private const double RoundingShare = 1e-14;
    private const double AliasShare = 1e-10;

    // Taking factors out leaves more than a step of Gram-Schmidt does.
    private const double AbsorbingLoss = 10;

    /// <summary>Rᵀ by rows.</summary>
    private readonly double[] lower;

    private LeastSquares(ColumnMatrix q, double[] lower, double[] response, Absorption? factors)
    {
        (Q, this.lower, Residuals, Factors) = (q, lower, response, factors);
        double whole = factors is null ? 0 : Length(response);
        factors?.ProjectOutInplace(response);
        Coefficients = new double[q.ColumnCount];
        Orthogonalise(q, response, Coefficients);

        // What rounding leaves of a perfect fit is no sample of errors.
        if (Length(response) <= Rounding.Of(Math.Max(whole, Length(Coefficients))))
            Array.Clear(response);
        Cholesky.SolveTransposedInplace(lower, q.ColumnCount, Coefficients);
    }

    private LeastSquares(LeastSquares other, double[] residuals) =>
        (Q, lower, Coefficients, Residuals, Factors) =
            (other.Q, other.lower, other.Coefficients, residuals, other.Factors);

    public ColumnMatrix Q { get; }

    public double[] Coefficients { get; }

    public double[] Residuals { get; }

    public int RowCount => Q.Length;

    public int ColumnCount => Q.ColumnCount;

    /// <summary>What was taken out of the columns and the response first.</summary>
    public Absorption? Factors { get; }

    /// <summary>The degrees of freedom that the fit takes.</summary>
    public int ParameterCount => ColumnCount + (Factors?.Rank ?? 0);

    /// <summary>Takes over both arguments. Null if a column is a combination of earlier ones.</summary>
    public static LeastSquares? FitInplace(
        ColumnMatrix predictors, double[] response, out int aliased, Absorption? factors = null)
    {
        int k = predictors.ColumnCount;
        double[] lower = new double[k * k];
        for (aliased = 0; aliased < k; aliased++)
        {
            Cancellation.Heed();
            Span<double> column = predictors[aliased], row = lower.AsSpan(aliased * k, aliased + 1);
            double noise = factors is null ? 0 : ProjectOutInplace(factors, column);
            Orthogonalise(predictors, column, row[..^1]);
            double length = row[^1] = Length(column);
            if (!(length > Math.Max(noise, RoundingShare * Length(row))
                && length > AliasShare * Length(row[Math.Min(1, aliased)..])))
            {
                return null;
            }

            Elementwise.ShiftAndScale(column, 0, 1 / length, column);
        }

        return new(predictors, lower, response, factors);
    }

    /// <summary>
    /// The length of the residuals over that of the centred response, or NaN if a column is aliased. Takes over the
    /// predictors.
    /// </summary>
    public static double RelativeResidual(ColumnMatrix predictors, double[] response)
    {
        var spread = new Descriptives(response);
        return FitInplace(predictors, spread.Centred(response), out _) is { } fit
            ? Length(fit.Residuals) / (spread.Deviation(1) * spread.Scale)
            : double.NaN;
    }

    /// <summary>Takes factors out of a column, and gives the length below which the rest is only rounding.</summary>
    public static double ProjectOutInplace(Absorption factors, Span<double> column) =>
        AbsorbingLoss * Math.Max(RoundingShare * Length(column), AliasShare * factors.ProjectOutInplace(column));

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
    public LeastSquares With(double[] response) => new(Q, lower, response, Factors);

    /// <summary>
    /// The same columns with the residuals of a model that is not plain least squares, for its sandwich.
    /// </summary>
    public LeastSquares WithResiduals(double[] residuals) => new(this, residuals);

    /// <summary>R⁻ᵀc: a combination of the coefficients as a combination of the entries of Qᵀy.</summary>
    public double[] Rotate(ReadOnlySpan<double> combination)
    {
        Cancellation.Heed();
        double[] rotated = [.. combination];
        Cholesky.SolveLowerInplace(lower, ColumnCount, rotated);
        return rotated;
    }

    /// <summary>The diagonal of the hat matrix, with any factors.</summary>
    public double[] Leverages()
    {
        double[] leverages = Leverages(Q);
        if (Factors is not { Leverages: var absorbed, HasExactLeverages: var isExact })
            return leverages;

        // An approximate sum could reach 1, and blow up a residual.
        for (int row = 0; row < leverages.Length; row++)
            leverages[row] = Math.Min(1, absorbed[row] + leverages[row] * (isExact ? 1 : 1 - absorbed[row]));
        return leverages;
    }

    /// <summary>The diagonal of the projection on orthonormal columns.</summary>
    public static double[] Leverages(ColumnMatrix basis)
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
    private static void Orthogonalise(ColumnMatrix basis, Span<double> vector, Span<double> coordinates)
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
