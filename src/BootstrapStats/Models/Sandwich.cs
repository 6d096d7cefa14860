namespace BootstrapStats;

/// <summary>
/// Scores: numbers whose squares add up to the variance of a combination of coefficients, and whose products give
/// covariances. Independent rows give HC1 and clusters CR1. For one thread; a span is valid until the next call.
/// </summary>
internal sealed class Sandwich(int parameters)
{
    private readonly Scratch<double> terms = new();
    private readonly Scratch<double> scores = new();

    /// <summary>The coefficients and the absorbed levels, of which each resample can have another number.</summary>
    public int Parameters { get; set; } = parameters;

    /// <summary>With no dependence, the classical scores.</summary>
    public Span<double> Scores(
        LeastSquares fit, double[] target, ReadOnlySpan<double> residuals, Dependence? dependence)
    {
        if (fit.Factors is not null)
            Parameters = fit.ParameterCount;
        double[] rotated = fit.Rotate(target);
        if (dependence is null)
            return Classical(rotated, residuals);
        fit.Q.Combine(rotated, terms.Take(fit.RowCount));
        return Robust(terms.Span, residuals, dependence);
    }

    public Span<double> Classical(ReadOnlySpan<double> rotated, ReadOnlySpan<double> residuals)
    {
        Elementwise.ShiftAndScale(
            rotated, 0, LeastSquares.Length(residuals) / Math.Sqrt(residuals.Length - Parameters),
            scores.Take(rotated.Length));
        return scores.Span;
    }

    /// <summary>
    /// The same variance from scores that are linear in the residuals, as inverting a test needs. They give no
    /// covariances.
    /// </summary>
    public Span<double> ClassicalAlone(ReadOnlySpan<double> rotated, ReadOnlySpan<double> residuals)
    {
        Elementwise.ShiftAndScale(
            residuals, 0, LeastSquares.Length(rotated) / Math.Sqrt(residuals.Length - Parameters),
            scores.Take(residuals.Length));
        return scores.Span;
    }

    /// <summary>The loadings say how much each row's response moves the combination.</summary>
    public Span<double> Robust(ReadOnlySpan<double> loadings, ReadOnlySpan<double> residuals, Dependence dependence)
    {
        Elementwise.Multiply(loadings, residuals, terms.Take(loadings.Length));
        return OfTerms(terms.Span, default, dependence);
    }

    public Span<double> OfTerms(ReadOnlySpan<double> products, ReadOnlySpan<double> weights, Dependence dependence)
    {
        dependence.Scores(products, weights, scores.Take(dependence.ScoreCount));
        Elementwise.ShiftAndScale(scores.Span, 0, Correction(products.Length, Parameters), scores.Span);
        return scores.Span;
    }

    /// <summary>
    /// HC1 from the sum of the squared terms, which add up to 0 and so need no centring. Null if squaring left the
    /// range of a double.
    /// </summary>
    [MethodImpl(Simd.Inline)]
    public double? OfIndependentRows(double squares, int rows) =>
        squares is > 1e-250 and < 1e250 ? Math.Sqrt(squares * rows / (rows - Parameters)) : null;

    /// <summary>Whether a sum of squares that was expanded into terms of this size lost at most four digits.</summary>
    [MethodImpl(Simd.Inline)]
    public static bool KeepsDigits(double squares, double size) => squares > 1e-4 * size;

    public static double Correction(int rows, int parameters) => Math.Sqrt((rows - 1.0) / (rows - parameters));
}

/// <summary>Combinations of the coefficients, each a factor for every coefficient.</summary>
internal static class Targets
{
    public static double[][] Coefficients(int count) =>
        [.. Enumerable.Range(0, count).Select(target =>
            Enumerable.Range(0, count).Select(j => j == target ? 1.0 : 0).ToArray())];
}
