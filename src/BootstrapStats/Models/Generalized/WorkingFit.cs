namespace BootstrapStats;

/// <summary>A generalized linear model at some coefficients, as the weighted least squares that it is nearby.</summary>
/// <param name="Coefficients">Where it is taken.</param>
/// <param name="Residuals">The response minus the mean.</param>
/// <param name="Roots">What turns those into Pearson's residuals: the root of the weight over the variance.</param>
/// <param name="Linearisation">The columns times the root of the information, with Pearson's residuals.</param>
internal sealed record WorkingFit(double[] Coefficients, double[] Residuals, double[] Roots, LeastSquares Linearisation)
{
    /// <summary>Null if the information is singular.</summary>
    public static WorkingFit? At(LinearData data, Family family, double[] coefficients)
    {
        int n = data.Response.Length;
        double[] index = Likelihood.IndexOf(data, coefficients), residuals = new double[n], roots = new double[n],
            information = new double[n], pearson = new double[n];
        family.Means(index, residuals);
        family.Slopes(index, roots);
        family.Information(index, information);
        for (int row = 0; row < n; row++)
        {
            information[row] = Math.Sqrt(information[row]) * (data.RootWeights?[row] ?? 1);
            (residuals[row], roots[row]) = (data.Response[row] - residuals[row], information[row] / roots[row]);
            pearson[row] = residuals[row] * roots[row];
        }

        return (data with { Response = new double[n], RootWeights = information }).Solve(out _) is { } columns
            ? new(coefficients, residuals, roots, columns.WithResiduals(pearson))
            : null;
    }

    /// <summary>One scoring step towards other residuals, with the information held as it is.</summary>
    public WorkingFit Step(IEnumerable<double> residuals)
    {
        LeastSquares step = Linearisation.With([.. residuals.Zip(Roots, (residual, root) => residual * root)]);
        return new(
            [.. Coefficients.Zip(step.Coefficients, (before, move) => before + move)],
            [.. step.Residuals.Zip(Roots, (residual, root) => residual / root)], Roots, step);
    }
}
