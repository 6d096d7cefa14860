namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>
    /// Bootstraps the coefficients of a model. <see cref="VectorResult.Derive"/> gives any function of them.
    /// </summary>
    /// <param name="model">The fitted model.</param>
    /// <param name="resampler">
    /// A resampler of errors (wild, residual, parametric) or of rows (pairs, clusters, strata, blocks). By default wild
    /// for least squares, residual for an autoregression, and pairs for an estimator of your own.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    /// <exception cref="InvalidOperationException">The fit failed on most resamples.</exception>
    public static VectorResult Run(Model model, Resampler? resampler = null, BootstrapOptions? options = null) =>
        Run(model, resampler, options, out _);

    /// <summary>
    /// Predicts at a point, with a confidence interval for the mean and a prediction interval for a new observation.
    /// </summary>
    /// <param name="model">The fitted model.</param>
    /// <param name="predictors">A value for each predictor, in order, without the intercept.</param>
    /// <param name="resampler">
    /// <see cref="Resampler.Wild"/> by default. The new observation's error comes from a parametric resampler's
    /// distribution, or else from all the residuals, so the prediction interval assumes that its variance is the usual
    /// one.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static Prediction Predict(
        LinearModel model, IEnumerable<double> predictors, Resampler? resampler = null,
        BootstrapOptions? options = null) =>
        Predict(model, predictors, weight: 1, resampler, options);

    /// <summary>Predicts at a point after a weighted fit, for a new observation that has a given weight.</summary>
    /// <inheritdoc cref="Predict(LinearModel, IEnumerable{double}, Resampler, BootstrapOptions)"/>
    public static Prediction Predict(
        LinearModel model, IEnumerable<double> predictors, double weight, Resampler? resampler = null,
        BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        Check.That(weight, weight is > 0 and < double.PositiveInfinity, "finite and above 0");
        var sample = ModelSample.Bind(model, resampler, options.Replicates);
        var run = BootstrapRun.Execute(new ModelAnalysis(sample, [model.Point(predictors)], "mean"), options);
        return new Predictions(run, sample).AtPoint(new(run), weight);
    }

    /// <summary>
    /// Predicts at a point, with a confidence interval for the fitted value and one for a new observation.
    /// </summary>
    /// <param name="model">The fitted model.</param>
    /// <param name="predictors">
    /// A value for each coefficient but the intercept, as the model's <c>At</c> gives them.
    /// </param>
    /// <param name="resampler">The model's own default, unless you give one.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static Prediction Predict(
        LinearIndexModel model, IEnumerable<double> predictors, Resampler? resampler = null,
        BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        var sample = ModelSample.Bind(model, resampler, options.Replicates);
        var index = new BootstrapResult(
            BootstrapRun.Execute(new ModelAnalysis(sample, [model.Point(predictors)], "mean"), options));
        BootstrapResult mean = model.InverseLink is { } inverse ? index.Derive(inverse, "mean") : index;
        return new Predictions(mean.Run, sample).AtPoint(mean, weight: 1);
    }

    /// <summary>
    /// Predicts for a row, with a confidence interval for the mean and a prediction interval for a new observation.
    /// </summary>
    /// <typeparam name="TRow">The predictors of one observation.</typeparam>
    /// <param name="model">The fitted model.</param>
    /// <param name="row">The predictors.</param>
    /// <param name="resampler">
    /// As for <see cref="Run(Model, Resampler, BootstrapOptions)"/>. The new observation's error is drawn as for a
    /// linear model.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static Prediction Predict<TRow>(
        RegressionModel<TRow> model, TRow row, Resampler? resampler = null, BootstrapOptions? options = null)
    {
        Check.Finite(Check.NotNull(model).Predict(row), "The prediction for row");
        BootstrapResult mean = Run(model, resampler, options, out ModelSample sample)
            .Derive(coefficients => model.Predict(row, [.. coefficients]), "mean");
        return new Predictions(mean.Run, sample).AtPoint(mean, weight: 1);
    }

    /// <summary>Forecasts a series, with intervals that include the uncertainty of the coefficients.</summary>
    /// <param name="model">The fitted model, perhaps <see cref="AutoregressiveModel.BiasCorrected"/>.</param>
    /// <param name="steps">How far ahead, from 1 to 10,000.</param>
    /// <param name="resampler">
    /// <see cref="Resampler.Residual"/> by default. Future errors come from a parametric resampler's distribution, or
    /// else from all the residuals.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static Forecast Forecast(
        AutoregressiveModel model, int steps, Resampler? resampler = null, BootstrapOptions? options = null)
    {
        AutoregressiveModel.CheckSteps(steps);
        if (Check.NotNull(model).Unresamplable is { } reason)
            throw new ArgumentException(reason, nameof(model));
        VectorResult coefficients = Run(model, resampler, options, out ModelSample sample);
        return new Predictions(coefficients.Run, sample).Ahead(model, coefficients, steps);
    }

    private static VectorResult Run(Model model, Resampler? resampler, BootstrapOptions? options,
        out ModelSample sample)
    {
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        sample = ModelSample.Bind(model, resampler, options.Replicates);
        return new(BootstrapRun.Execute(new ModelAnalysis(sample), options));
    }
}
