namespace BootstrapStats;

/// <summary>
/// An analytic estimator of the covariance of a model's coefficients. A row with leverage 1 adds nothing to HC2 or HC3.
/// </summary>
public sealed class CovarianceType
{
    private readonly string name;
    private readonly ResidualScaling? scaling;
    private readonly Func<RowOrigin, Dependence>? group;

    private CovarianceType(string name, ResidualScaling? scaling = null, Func<RowOrigin, Dependence>? group = null) =>
        (this.name, this.scaling, this.group) = (name, scaling, group);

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
    public static CovarianceType CR1<TLabel>(IEnumerable<TLabel> clusters) =>
        OneWay("CR1", null, Labels.Read(clusters));

    /// <summary>
    /// Bell and McCaffrey's cluster sandwich, which is unbiased when the errors are independent and alike: each
    /// cluster's residuals are multiplied by (I − H_gg)^(−1/2). R's <c>vcovCL(type = "HC2")</c>.
    /// </summary>
    /// <inheritdoc cref="CR1"/>
    public static CovarianceType CR2<TLabel>(IEnumerable<TLabel> clusters) =>
        OneWay("CR2", ResidualScaling.Leverage, Labels.Read(clusters));

    /// <summary>
    /// The cluster jackknife: the sum of the squared changes in the estimate as each cluster is left out, with no
    /// factor (G − 1)/G. R's <c>vcovCL(type = "HC3")</c>.
    /// </summary>
    /// <inheritdoc cref="CR1"/>
    public static CovarianceType CR3<TLabel>(IEnumerable<TLabel> clusters) =>
        OneWay("CR3", ResidualScaling.LeaveOneOut, Labels.Read(clusters));

    /// <summary>
    /// CR1 by the first clusters, plus CR1 by the second, less CR1 by the cells where they meet. Where that leaves a
    /// coefficient no positive variance, its standard error comes from the sum of the first two. A whole covariance
    /// matrix with a negative eigenvalue is refused.
    /// </summary>
    /// <param name="first">One cluster of each row, such as its store.</param>
    /// <param name="second">The other, such as its week.</param>
    public static CovarianceType TwoWay<TFirst, TSecond>(IEnumerable<TFirst> first, IEnumerable<TSecond> second)
    {
        (Labels one, Labels other) = (Labels.Read(first), Labels.Read(second));
        return new("two-way", group: rows => new TwoWayClusters(rows, one, other));
    }

    /// <summary>The name.</summary>
    public override string ToString() => name;

    internal int? ClusterCount(RowOrigin rows) => group?.Invoke(rows).Units.UnitCount;

    internal ScoreSet Scores(LeastSquares fit, ResidualSet residuals, double[][]? targets = null)
    {
        Dependence? dependence = group?.Invoke(residuals.Origin);
        double[]? scaled = scaling is not { } kind ? null
            : dependence is null ? residuals.Scaled(kind)
            : residuals.Hat!.Enlarge(residuals.Values, dependence.Units, isRoot: kind == ResidualScaling.Leverage);
        var sandwich = new Sandwich(fit.ColumnCount);
        double[][] all = Array.ConvertAll(targets ?? Targets.Coefficients(fit.ColumnCount), target =>
        {
            if (scaled is null)
                return sandwich.Scores(fit, target, residuals.Values, dependence).ToArray();
            double[] scores = new double[fit.RowCount];
            fit.Q.Combine(fit.Rotate(target), scores);
            Elementwise.Multiply(scores, scaled, scores);
            if (dependence is null)
                return scores;
            double[] totals = new double[dependence.Units.UnitCount];
            dependence.Units.Totals(scores, totals);
            return totals;
        });
        return new(all, dependence?.SubtractedCount ?? 0);
    }

    /// <summary>
    /// For a fit that is no least squares problem, and so has neither leverages nor one error variance.
    /// </summary>
    internal ScoreSet OfInfluences(RowInfluences influences, int coefficients, RowOrigin rows)
    {
        if (this != HC0 && this != HC1 && (group is null || scaling is not null))
        {
            throw new NotSupportedException(
                $"The covariance type {name} needs a least squares fit, and scores do not make one. Use HC0, HC1, CR1 or "
                + "TwoWay.");
        }

        (Dependence? dependence, Sandwich sandwich) = (group?.Invoke(rows), new(coefficients));
        return new(
            Array.ConvertAll(Targets.Coefficients(coefficients), target => scaling == ResidualScaling.None
                ? influences.On(target)
                : influences.Scores(target, sandwich, dependence).ToArray()),
            dependence?.SubtractedCount ?? 0);
    }

    private static CovarianceType OneWay(string name, ResidualScaling? scaling, Labels clusters) =>
        new(name, scaling, rows => Labels.Group(rows, clusters, null));
}
