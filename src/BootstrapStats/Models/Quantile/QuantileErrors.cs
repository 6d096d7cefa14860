namespace BootstrapStats;

/// <summary>
/// The analytic covariance of one quantile's coefficients, which rests on the density of the response at the fit
/// (Koenker 2005, section 3.4). Scores are NaN where ties or too few rows leave that unknown.
/// </summary>
internal sealed class QuantileErrors(QuantileDesign design, double quantile, Vertex vertex)
{
    /// <summary>What quantreg takes off a difference of fits, and below which it calls a residual zero.</summary>
    private const double Tiny = 1.4901161193847656e-8;

    private readonly Deferred<(LeastSquares Fit, double[] Roots)?> local = new(() => Localise(design, quantile, vertex));

    /// <summary>The fit to first order, if the errors are alike.</summary>
    public LeastSquares Approximation => field ??= Approximate();

    /// <summary>The slope of the loss at each row. The rows on the fit share what makes them add up to 0.</summary>
    public double[] Signs()
    {
        double[] signs = Array.ConvertAll(vertex.Residuals, r => r > 0 ? quantile : r < 0 ? quantile - 1 : 0);
        double share = Math.Clamp(-signs.Sum() / signs.Count(sign => sign == 0), quantile - 1, quantile);
        return Array.ConvertAll(signs, sign => sign == 0 ? share : sign);
    }

    /// <summary>1 over the density, if the errors are alike: the slope of the residuals that are nearest to 0.</summary>
    public double Sparsity()
    {
        (int n, int k) = (design.Fit.RowCount, design.Fit.ColumnCount);
        int span = Math.Max(k + 1, (int)Math.Ceiling(n * Bandwidth(quantile, n)));
        double[] nearest = [.. vertex.Residuals.Where(r => r != 0).OrderBy(Math.Abs).Take(span + 1).Order()];
        double[] ranks = [.. nearest.Select((_, i) => i / (double)(n - k))];
        var line = new LinearData(
            ["", ""], [Array.ConvertAll(ranks, _ => 1.0), ranks], nearest, null, true, design.Data.Origin);
        return QuantileDesign.Of(line, out _)?.Solve(0.5, [0, 0])?.Coefficients[1] is > 0 and var slope
            ? slope
            : double.NaN;
    }

    /// <summary>How far each coefficient moves with the entries of Qᵀ·signs, if the errors are alike.</summary>
    public double[][] Alike()
    {
        double sparsity = Sparsity();
        return Each(target => Array.ConvertAll(design.Fit.Rotate(target), value => value * sparsity));
    }

    /// <summary>The same with a density for each row.</summary>
    public double[][] Local() => Each(target =>
    {
        double[] scores = Array.ConvertAll(target, _ => double.NaN), loadings = new double[design.Fit.RowCount];
        if (local.Value is not var (fit, roots))
            return scores;
        fit.Q.Combine(fit.Rotate(target), loadings);
        design.Fit.Q.Dots([.. loadings.Zip(roots, (loading, root) => loading / root)], scores);
        return scores;
    });

    /// <summary>The sandwich of the observed signs, between the local densities.</summary>
    public ScoreSet? Robust(CovarianceType type, ResidualSet residuals)
    {
        if (local.Value is not var (fit, roots))
            return null;
        double[] values = [.. Signs().Zip(roots, (sign, root) => sign / root)];
        return type.Scores(
            fit.WithResiduals(values),
            residuals with { Values = values, Leverages = LeastSquares.Leverages(fit.Q), Hat = new(fit.Q, null, false) });
    }

    /// <summary>Hall and Sheather's, for 95% intervals.</summary>
    private static double Bandwidth(double quantile, int rows)
    {
        double z = Gaussian.Quantile(quantile), squaredDensity = Antilogarithm.Of(-z * z) / (2 * Math.PI);
        double usual = Gaussian.Quantile(0.975);
        return PortableMath.Cbrt(usual * usual * 1.5 * squaredDensity / (2 * z * z + 1) / rows);
    }

    /// <summary>Hendricks and Koenker's densities, from the fits at a quantile on either side.</summary>
    private static (LeastSquares, double[])? Localise(QuantileDesign design, double quantile, Vertex vertex)
    {
        double h = Bandwidth(quantile, design.Fit.RowCount);
        while (quantile - h <= 0 || quantile + h >= 1)
            h /= 2;
        if (design.Solve(quantile - h, vertex.Coefficients) is not { } low
            || design.Solve(quantile + h, vertex.Coefficients) is not { } high)
        {
            return null;
        }

        double[] gaps = [.. low.Residuals.Zip(high.Residuals, (above, below) => above - below)];
        double tiny = Math.Min(Tiny, 1e-6 * QuantileDesign.TypicalSize(gaps));
        double[] roots = Array.ConvertAll(gaps, gap => gap > tiny ? Math.Sqrt(2 * h / (gap - tiny)) : 0);
        LeastSquares? Solve() =>
            (design.Data with { RootWeights = [.. roots.Zip(design.Weights, (a, b) => a * b)] }).Solve(out _);
        if (roots.Contains(0) && Solve() is null)
            return null;

        // A row where the two fits cross has no density, but its sign still counts.
        double least = 1e-7 * QuantileDesign.TypicalSize(roots);
        roots = Array.ConvertAll(roots, root => Math.Max(root, least));
        return Solve() is { } fit ? (fit, roots) : null;
    }

    private LeastSquares Approximate()
    {
        double scale = Sparsity() is > 0 and var sparsity ? sparsity : QuantileDesign.TypicalSize(vertex.Residuals);
        return design.Fit.WithResiduals(Array.ConvertAll(Signs(), sign => scale * sign));
    }

    private double[][] Each(Converter<double[], double[]> scores) =>
        Array.ConvertAll(Targets.Coefficients(design.Fit.ColumnCount), scores);
}
