namespace BootstrapStats;

/// <summary>An analytic estimator of the covariance of a model's coefficients. A row with leverage 1 adds nothing to HC2 or HC3.</summary>
public sealed class CovarianceType
{
    private readonly string name;
    private readonly ResidualScaling? scaling;
    private readonly Labels? clusters;

    private CovarianceType(string name, ResidualScaling? scaling = null, Labels? clusters = null) => (this.name, this.scaling, this.clusters) = (name, scaling, clusters);

    /// <summary>s²(XᵀX)⁻¹, for errors with one variance.</summary>
    public static CovarianceType Classical { get; } = new("classical");

    /// <summary>White's sandwich.</summary>
    public static CovarianceType HC0 { get; } = new("HC0", ResidualScaling.None);

    /// <summary>White's sandwich times n/(n − k): Stata's <c>robust</c>.</summary>
    public static CovarianceType HC1 { get; } = new("HC1", ResidualScaling.DegreesOfFreedom);

    /// <summary>The sandwich with each squared residual divided by 1 − leverage.</summary>
    public static CovarianceType HC2 { get; } = new("HC2", ResidualScaling.Leverage);

    /// <summary>The sandwich with each squared residual divided by (1 − leverage)².</summary>
    public static CovarianceType HC3 { get; } = new("HC3", ResidualScaling.LeaveOneOut);

    /// <summary>The cluster sandwich times G/(G − 1)·(n − 1)/(n − k): Stata's <c>cluster</c>.</summary>
    /// <typeparam name="TLabel">Any type with equality.</typeparam>
    /// <param name="clusters">The cluster of each row.</param>
    public static CovarianceType CR1<TLabel>(IEnumerable<TLabel> clusters) => new("CR1", clusters: Labels.Read(clusters));

    /// <summary>The name.</summary>
    public override string ToString() => name;

    internal double[][] Scores(LeastSquares fit, ResidualSet residuals)
    {
        Layout? layout = clusters is null ? null : Labels.Group(residuals.Origin, clusters, null);
        double[]? scaled = scaling is { } kind ? residuals.Scaled(kind) : null;
        var sandwich = new Sandwich(fit.ColumnCount);
        return Array.ConvertAll(Targets.Coefficients(fit.ColumnCount), target =>
        {
            if (scaled is null)
                return sandwich.Scores(fit, target, residuals.Values, layout).ToArray();
            double[] scores = new double[fit.RowCount];
            fit.Q.Combine(fit.Rotate(target), scores);
            Elementwise.Multiply(scores, scaled, scores);
            return scores;
        });
    }
}
