namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>
    /// Bootstraps the exponential of each coefficient of a logistic regression: the factor by which one more unit
    /// multiplies the odds. That of the intercept is the baseline odds. A ratio of 1 is no effect.
    /// </summary>
    /// <param name="model">A fit with <see cref="Family.Logistic"/>.</param>
    /// <param name="resampler"><see cref="Resampler.Pairs"/> by default.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static ResultList<BootstrapResult> OddsRatios(
        GeneralizedLinearModel model, Resampler? resampler = null, BootstrapOptions? options = null) =>
        Ratios(model, "Odds ratio", Check.NotNull(model).Family == Family.Logistic, resampler, options);

    /// <summary>
    /// Bootstraps the exponential of each coefficient of a Poisson or gamma regression: the factor by which one more unit
    /// multiplies the mean. That of the intercept is the baseline mean. A ratio of 1 is no effect.
    /// </summary>
    /// <param name="model">A fit with <see cref="Family.Poisson"/> or <see cref="Family.Gamma"/>.</param>
    /// <param name="resampler"><see cref="Resampler.Pairs"/> by default.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static ResultList<BootstrapResult> RateRatios(
        GeneralizedLinearModel model, Resampler? resampler = null, BootstrapOptions? options = null) =>
        Ratios(
            model, "Rate ratio", Check.NotNull(model).Family == Family.Poisson || model.Family == Family.Gamma,
            resampler, options);

    /// <summary>
    /// Predicts at a point that has an offset, with a confidence interval for the mean and a prediction interval for a
    /// new observation of weight 1.
    /// </summary>
    /// <param name="model">The fitted model.</param>
    /// <param name="predictors">
    /// A value for each coefficient but the intercept, as the model's <c>At</c> gives them.
    /// </param>
    /// <param name="offset">The known term there, such as the logarithm of the exposure.</param>
    /// <param name="resampler"><see cref="Resampler.Pairs"/> by default.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static Prediction Predict(
        GeneralizedLinearModel model, IEnumerable<double> predictors, double offset, Resampler? resampler = null,
        BootstrapOptions? options = null)
    {
        Check.Finite(offset);
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        var sample = ModelSample.Bind(model, resampler, options.Replicates);
        var analysis = new ModelAnalysis(sample, [model.PointWithoutOffset(predictors)], "mean");
        BootstrapResult mean = new BootstrapResult(BootstrapRun.Execute(analysis, options))
            .Derive(index => model.Family.Mean(index + offset), "mean");
        return new Predictions(mean.Run, sample).AtPoint(mean, weight: 1);
    }

    private static ResultList<BootstrapResult> Ratios(
        GeneralizedLinearModel model, string kind, bool suits, Resampler? resampler, BootstrapOptions? options)
    {
        if (!suits)
        {
            throw new ArgumentException(
                $"The coefficients of a {model.Family} regression are not log {kind.ToLowerInvariant()}s. Use "
                + "OddsRatios for Family.Logistic, RateRatios for Poisson and Gamma, or model.MarginalEffects() for any.",
                nameof(model));
        }

        return RatioTables.Of(kind, Run(model, resampler, options));
    }
}
