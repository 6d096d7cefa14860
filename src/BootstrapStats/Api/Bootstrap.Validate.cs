namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>
    /// Estimates how a model will do on new data, by fitting it again to each resample. The resamples are those of
    /// <c>Bootstrap.Run</c>; a few hundred are enough.
    /// </summary>
    /// <param name="data">The rows, each with its predictors and its outcome.</param>
    /// <param name="fit">
    /// Fits a model, with every step that looks at the data, such as choosing variables. It runs on several threads at
    /// once, and may keep or change the array that it is given.
    /// </param>
    /// <param name="loss">
    /// The average loss of a model on some rows, or a score such as accuracy; not a total, since the number of rows
    /// varies. Each model is used by one thread.
    /// </param>
    /// <param name="resampler">Rows by default; or strata or clusters, whose rows are then left out together.</param>
    /// <param name="options">The number of replicates, the seed and so on.</param>
    /// <param name="withOutcome">
    /// For the .632+ estimate: a copy of its first row with the outcome of its second, as in <c>(row, other) => row
    /// with { Y = other.Y }</c>. It must change neither.
    /// </param>
    /// <example>
    /// <code>
    /// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
    /// Console.WriteLine(Bootstrap.Validate(
    ///     weights, fit: train => train.Average(), loss: (guess, test) => test.Average(x => Math.Abs(x - guess)),
    ///     options: new() { Replicates = 200 }));
    /// </code>
    /// </example>
    public static ValidationResult Validate<T, TModel>(
        IEnumerable<T> data, Func<T[], TModel> fit, Func<TModel, T[], double> loss, DataResampler? resampler = null,
        BootstrapOptions? options = null, Func<T, T, T>? withOutcome = null)
    {
        options = BootstrapOptions.Resolve(options);
        Dataset<T> rows = Dataset<T>.Read(Counting.RequireOrder(data), options.NonFinite, nameof(data));
        Check.NotNull(fit);
        Check.NotNull(loss);
        var sample = BoundSample<T>.Bind(rows, resampler, options.Replicates);
        if (sample.Scheme is not
            {
                Form: ResampleForm.Rows, Centre: SchemeCentre.Estimate, Scale: null, Enumeration: null,
                Dependence.IsSerial: false,
            })
        {
            throw new ArgumentException(
                $"resampler is {sample.Scheme.Name}, but validation needs random resamples of full size that leave "
                + "independent rows out. Use the default, Resampler.Stratified or Resampler.Cluster; for a series, "
                + "make long stretches of it the clusters.", nameof(resampler));
        }

        var estimator = new ValidationEstimator<T, TModel>(rows.Rows, fit, loss);
        var analysis = new SampleAnalysis<T>(sample, estimator);
        if (!double.IsFinite(analysis.Estimates[0]))
        {
            throw new ArgumentException(
                Invariant(
                    $"loss is {analysis.Estimates[0]} for the model of all the data, so there is nothing to validate. "
                    + $"Look for missing values, a fit that failed, or the logarithm of a probability of 0."),
                nameof(loss));
        }

        if (estimator.IsSum(analysis.Estimates[0]))
        {
            throw new ArgumentException(
                "loss doubles when every row is given twice, so it is a total, and would look small on the few rows "
                + "that a resample leaves out. Divide it by the number of rows.",
                nameof(loss));
        }

        double? noInformation = withOutcome is null ? null : estimator.NoInformation(withOutcome, options);
        return new(BootstrapRun.Execute(analysis, options), noInformation);
    }
}
