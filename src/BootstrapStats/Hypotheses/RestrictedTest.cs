namespace BootstrapStats;

/// <summary>Tests of linear restrictions. Errors are resampled from the restricted fit; rows cannot be, so their statistics are centred on the estimate.</summary>
internal sealed class RestrictedTest
{
    /// <summary>Equal statistics reached by different routes, as when every sign is +1, agree to this share.</summary>
    public const double TieShare = 1e-9;

    private readonly LinearModel model;
    private readonly Restrictions restrictions;
    private readonly Resampler? resampler;
    private readonly BootstrapOptions options;
    private readonly ModelExperiment experiment;

    public RestrictedTest(LinearModel model, Restrictions restrictions, Resampler? resampler, BootstrapOptions? options)
    {
        (this.model, this.restrictions, this.resampler, this.options) = (model, restrictions, resampler, BootstrapOptions.Resolve(options));
        experiment = Bind(resampler is DataResampler { MakesValues: false } ? model.Errors : restrictions.Residuals(restrictions.Distances));
        MethodRules.RequireTestable(experiment);
        double noise = 16 * Spread.Rounding(LeastSquares.Length(model.Response) / Math.Sqrt(model.Response.Length) * (model.Errors.RootWeights?.Max() ?? 1));
        if (experiment.StandardErrors().Where((error, target) => error <= noise * LeastSquares.Length(model.Linearisation.Rotate(restrictions.Targets[target]))).Any())
        {
            throw new ArgumentException(
                "What is tested has the standard error 0, up to rounding, so it has no t statistic. The model fits perfectly, or has a dummy for each cluster. Use more data or more clusters.", nameof(model));
        }
    }

    /// <summary>A t statistic, with 0/0 as 0 and an infinite one as merely extreme.</summary>
    [MethodImpl(Simd.Inline)]
    public static double Ratio(double distance, double error) => distance == 0 ? 0 : Math.Clamp(distance / error, -NullComparison.Extreme, NullComparison.Extreme);

    public TestResult Single(string name, Alternative alternative)
    {
        Design design = experiment.Samples[0].Design;
        if (design is not ErrorDesign)
            return new BootstrapResult(BootstrapRun.Execute(new ModelExperiment((ModelSample)experiment.Samples[0], restrictions.Targets, name), options)).Test(restrictions.NullValues[0], alternative);

        double error = experiment.StandardErrors()[0], observed = Ratio(restrictions.Distances[0], error);
        Replicator Create(StreamKey key)
        {
            Refit refit = experiment.CreateRefit(key, studentize: true);
            return Replicator.From((replicate, t) => t[0] = refit.TryMove(replicate, t) ? Ratio(t[0], refit.StandardError(0)) : double.NaN);
        }

        Func<double, (double, double)> Invert(BootstrapOptions own)
        {
            var inversion = new Lazy<TestInversion>(
                () => new(Bind(restrictions.Residuals([0])), Bind(restrictions.Residuals([error], ownShare: 0)), error, own.ForLaterPass()), LazyThreadSafetyMode.PublicationOnly);
            return level => inversion.Value.Limits(level, alternative);
        }

        NullRun test = Describe(Invariant($"{name} = {restrictions.NullValues[0]}"), observed, Create);
        return (test with { Invert = design is ErrorDesign { IsLinear: true } ? Invert : null }).Execute(alternative, options);
    }

    public TestResult Joint(string name)
    {
        int count = restrictions.Targets.Length;
        double observed = new WaldForm(count).Of(experiment.OwnFit(), [.. restrictions.Distances]);
        if (double.IsNaN(observed))
        {
            throw new ArgumentException(Invariant(
                $"The covariance of the {count} restrictions is singular, as it is unless there are more clusters than restrictions. Test fewer of them."));
        }

        double inflation = experiment.Samples[0].Design.Rescaling is { } rescaling ? Math.Pow(rescaling.Value / rescaling.Error, 2) : 1;
        Replicator Create(StreamKey key)
        {
            (Refit refit, WaldForm form, double[] deviations) = (experiment.CreateRefit(key, studentize: true), new(count), new double[count]);
            return Replicator.From((replicate, values) => values[0] = !refit.TryMove(replicate, deviations) ? double.NaN
                : form.Of(refit, deviations) is var wald and not double.NaN ? inflation * wald : NullComparison.Extreme);
        }

        return Describe(name, observed, Create).Execute(Alternative.Greater, options);
    }

    private ModelExperiment Bind(ResidualSet residuals) => new(ModelSample.Bind(model, resampler, options.Replicates, residuals), restrictions.Targets);

    private NullRun Describe(string name, double observed, Func<StreamKey, Replicator> create) => new NullRun($"Bootstrap test: {experiment.Description}", name, observed, create)
    {
        Warnings = experiment.Warnings.Concat(experiment.Samples[0].Design is WildDesign ? [] : FailureChecks.OfSize(experiment.Samples[0].Design, model.Origin.Argument)),
        Rounding = TieShare * Math.Abs(observed),
    }.From(experiment);

    private sealed class WaldForm(int count)
    {
        private readonly double[] covariance = new double[count * count];
        private readonly ColumnTable scores = new(count);

        /// <summary>NaN if the covariance is singular. It overwrites the deviations.</summary>
        public double Of(Refit refit, double[] deviations)
        {
            for (int i = 0; i < count; i++)
            {
                ReadOnlySpan<double> own = refit.Scores(i);
                own.CopyTo(scores.Resize(own.Length)[i]);
                for (int j = 0; j <= i; j++)
                    covariance[i * count + j] = Cholesky.Dot(own, scores[j]);
            }

            return Cholesky.FactorInplace(covariance, count, count, 1e-12) < 0 ? Cholesky.QuadraticFormInplace(covariance, deviations) : double.NaN;
        }
    }
}
