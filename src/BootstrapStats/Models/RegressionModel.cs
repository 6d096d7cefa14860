namespace BootstrapStats;

/// <summary>Fits a regression with an estimator of your own.</summary>
public static class RegressionModel
{
    /// <summary>Fits the model, which can then be resampled by rows, by residuals or parametrically.</summary>
    /// <typeparam name="TRow">The predictors of one observation.</typeparam>
    /// <param name="response">The variable to explain, with more rows than there are coefficients.</param>
    /// <param name="rows">The predictors of each row.</param>
    /// <param name="estimator">How to fit and predict. It runs on several threads at once.</param>
    /// <exception cref="ArgumentException">The lengths differ, a value is not finite, or the fit fails.</exception>
    public static RegressionModel<TRow> Fit<TRow>(
        IEnumerable<double> response, IEnumerable<TRow> rows, RegressionEstimator<TRow> estimator) =>
        RegressionModel<TRow>.Create(
            Check.AllFinite(response), Check.NotNull(rows).ToArray(), Check.NotNull(estimator));
}

/// <summary>A nonlinear regression, or one from an estimator of your own.</summary>
/// <typeparam name="TRow">The predictors of one observation.</typeparam>
public sealed class RegressionModel<TRow> : Model
{
    private readonly TRow[] rows;
    private readonly RegressionEstimator<TRow> estimator;
    private readonly Deferred<LeastSquares?> linearisation;
    private readonly Deferred<RowInfluences?> influences;

    private RegressionModel(
        double[] response, TRow[] rows, RegressionEstimator<TRow> estimator, double[] coefficients, double[] residuals)
        : base(estimator.CoefficientNames, coefficients, response, residuals, new(nameof(response), response.Length))
    {
        (this.rows, this.estimator) = (rows, estimator);
        linearisation = new(() => estimator.Linearise([.. residuals], rows, coefficients));
        influences = new(() => new EstimatorScores<TRow>(estimator, response, rows).At(coefficients));
    }

    internal override string Description => estimator.Name;

    internal override IEnumerable<Array> Contents => [Response, rows];

    internal override LeastSquares? Linearisation => linearisation.Value;

    internal override bool HasScores => estimator.HasScores || base.HasScores;

    internal override bool HasStandardErrors => estimator.HasStandardErrors || base.HasStandardErrors;

    // Nothing is known of the response of the user's own model, which might be a count or a category.
    internal override Resampler DefaultResampler => Linearisation is null ? Resampler.Pairs : base.DefaultResampler;

    /// <summary>The fitted mean for a row.</summary>
    /// <param name="row">The predictors.</param>
    public double Predict(TRow row) => Predict(row, [.. Estimates]);

    internal static RegressionModel<TRow> Create(double[] response, TRow[] rows, RegressionEstimator<TRow> estimator)
    {
        Check.SameLength(rows.Length, nameof(rows), response.Length, nameof(response));
        RequireEnoughRows(response.Length, estimator.CoefficientNames.Length, nameof(response));
        if (Dataset<TRow>.IndexOfNonFinite(rows) is var bad and >= 0)
        {
            throw new ArgumentException(
                Invariant($"rows[{bad}] holds NaN or infinity, but the data must be finite. Remove that row."),
                nameof(rows));
        }

        RegressionModel<TRow> model = TryFit(response, rows, estimator, null) ?? throw new ArgumentException(
            $"The fit by {estimator.Name} failed on the data itself. "
            + $"Try other starting values, and check that the data can tell the coefficients apart.");
        if (estimator.HasScores)
            new EstimatorScores<TRow>(estimator, response, rows).Validate(model.Estimates);
        return model;
    }

    internal double Predict(TRow row, double[] coefficients) => estimator.Predict(row, coefficients);

    internal override double[] OwnStandardErrors() =>
        Checked(estimator.StandardErrors([.. Response], [.. rows], [.. Estimates]), estimator);

    internal override ReadOnlySpan<double> ScoresOf(double[] target, Sandwich sandwich, Dependence? dependence) =>
        !estimator.HasScores ? base.ScoresOf(target, sandwich, dependence)
        : influences.Value is { } own ? own.Scores(target, sandwich, dependence)
        : [];

    internal override (Model Model, ErrorScheme Errors) BindErrors(
        ModelResampler resampler, ResidualSet residuals, int replicates) =>
        estimator.HasScores && resampler.MultipliesResiduals
            ? new ScoreStepModel(this, Estimates, influences.Value!).BindErrors(resampler, residuals, replicates)
            : base.BindErrors(resampler, residuals, replicates);

    internal override Model? WithData(double[] simulated) => TryFit(simulated, rows, estimator, [.. Estimates]);

    internal override Model? WithRows(int[] chosen) =>
        TryFit(Array.ConvertAll(chosen, row => Response[row]), Array.ConvertAll(chosen, row => rows[row]), estimator,
            [.. Estimates]);

    private protected override ScoreSet Scores(CovarianceType? type) => estimator.HasScores
        ? (type ?? CovarianceType.HC1).OfInfluences(influences.Value!, Estimates.Length, Origin)
        : base.Scores(type);

    private static RegressionModel<TRow>? TryFit(
        double[] response, TRow[] rows, RegressionEstimator<TRow> estimator, double[]? start)
    {
        if (estimator.Fit([.. response], [.. rows], start) is not { } fitted
            || Elementwise.IndexOfNonFinite(fitted) >= 0)
        {
            return null;
        }

        double[] coefficients = Checked(fitted, estimator),
            residuals = [.. response.Zip(rows, (y, row) => y - estimator.Predict(row, fitted))];
        return Elementwise.IndexOfNonFinite(residuals) < 0
            ? new(response, rows, estimator, coefficients, residuals)
            : null;
    }

    private static double[] Checked(double[]? numbers, RegressionEstimator<TRow> estimator) =>
        numbers?.Length == estimator.CoefficientNames.Length
            ? [.. numbers]
            : throw new InvalidOperationException(Invariant(
                $"The estimator '{estimator.Name}' names {estimator.CoefficientNames.Length} coefficients but returned "
                + $"{numbers?.Length ?? 0} numbers. Return one for each."));
}
