namespace BootstrapStats;

/// <summary>
/// Tests of linear restrictions. Errors are resampled from the restricted fit; rows cannot be, so their statistics are
/// centred on the estimate.
/// </summary>
internal sealed class RestrictedTest
{
    /// <summary>Equal statistics reached by different routes, as when every sign is +1, agree to this share.</summary>
    public const double TieShare = 1e-9;

    private readonly LinearModel model;
    private readonly Restrictions restrictions;
    private readonly Resampler? resampler;
    private readonly BootstrapOptions options;
    private readonly ModelAnalysis analysis;

    public RestrictedTest(LinearModel model, Restrictions restrictions, Resampler? resampler, BootstrapOptions? options)
    {
        (this.model, this.restrictions, this.resampler, this.options) =
            (model, restrictions, resampler, BootstrapOptions.Resolve(options));
        options?.Hook?.Declare(restrictions.Targets, restrictions.NullValues);
        analysis = Bind(
            resampler?.ForRows is not null
                ? model.Errors
                : restrictions.Residuals(restrictions.Distances));
        MethodChecks.RequireTestable(analysis);
        double noise = 16
            * Rounding.Of(
                LeastSquares.Length(model.Response) / Math.Sqrt(model.Response.Length)
                * (model.Errors.RootWeights?.Max() ?? 1));
        if (analysis.StandardErrors().Where((error, target) =>
            error <= noise * LeastSquares.Length(model.Linearisation.Rotate(restrictions.Targets[target]))).Any())
        {
            throw new ArgumentException(
                "What is tested has the standard error 0, up to rounding, so it has no t statistic. "
                + "The model fits perfectly, or has a dummy for each cluster. Use more data or more clusters.",
                nameof(model));
        }
    }

    /// <summary>Whether only the replicates know the covariance, so that no resample can be studentized.</summary>
    public bool IsOfSurvey => analysis.Design.IsSurvey;

    /// <summary>A t statistic, with 0/0 as 0 .</summary>
    [MethodImpl(Simd.Inline)]
    public static double Ratio(double distance, double error) =>
        distance == 0 ? 0 : distance / error;

    /// <summary>
    /// Rows cannot be made to obey the null, so their test comes from this ordinary run. Null for errors.
    /// </summary>
    public BootstrapRun? RunOnRows(string name) => analysis.Sample.Errors is not null ? null
        : BootstrapRun.Execute(
            new ModelAnalysis(analysis.Sample, restrictions.Targets, name), options);

    public TestResult Single(string name, Alternative alternative)
    {
        double error = analysis.StandardErrors()[0], observed = Ratio(restrictions.Distances[0], error);
        Replicator Create(StreamKey key)
        {
            Refit refit = analysis.CreateRefit(key, studentize: true);
            return Replicator.From((replicate, t) =>
                t[0] = refit.TryMove(replicate, t) ? Ratio(t[0], refit.StandardError(0)) : double.NaN);
        }

        Func<double, (double, double)> Invert(BootstrapOptions own)
        {
            var inversion = new Lazy<TestInversion>(
                () => new(
                    Bind(restrictions.Residuals([0])), Bind(restrictions.Residuals([error], ownShare: 0)), error,
                    own.ForLaterPass()), LazyThreadSafetyMode.PublicationOnly);
            return level => inversion.Value.Limits(level, alternative);
        }

        NullRun test = Describe(Invariant($"{name} = {restrictions.NullValues[0]}"), observed, Create);
        return (test with { Invert = analysis.Sample.Errors is { IsLinear: true } ? Invert : null }).Execute(
            alternative, options);
    }

    public TestResult Joint(string name)
    {
        int count = restrictions.Targets.Length;
        var own = new WaldForm(count);
        double observed = own.Of(analysis.OwnFit(), [.. restrictions.Distances]);
        if (double.IsNaN(observed))
        {
            throw new ArgumentException(Invariant(
                $"The covariance of the {count} restrictions is singular, as it is unless there are more clusters than "
                + $"restrictions. Test fewer of them."));
        }

        double inflation =
            analysis.Sample.Scheme.Scale is { } scale ? Math.Pow(scale.Value / scale.Error, 2) : 1;
        Replicator Create(StreamKey key)
        {
            (Refit refit, WaldForm form, double[] deviations) =
                (analysis.CreateRefit(key, studentize: true), new(count), new double[count]);
            return Replicator.From((replicate, values) => values[0] = !refit.TryMove(replicate, deviations) ? double.NaN
                : form.Of(refit, deviations) is var wald and not double.NaN ? inflation * wald
                : double.PositiveInfinity);
        }

        NullRun test = Describe(name, observed, Create);
        BootstrapWarning[] repair = !own.IsRepaired ? [] : [new(WarningCode.RepairedVariance,
            "The two-way covariance of what is tested gives some combination a negative variance, so the sum of "
            + "the two one-way covariances stands in for it, and the p-value may be too large. Test fewer "
            + "restrictions.")];
        IEnumerable<BootstrapWarning> others = test.Warnings.Where(other => other.Code != WarningCode.RepairedVariance);
        return (test with { Warnings = others.Concat(repair) }).Execute(Alternative.Greater, options);
    }

    private ModelAnalysis Bind(ResidualSet residuals) =>
        new(ModelSample.Bind(model, resampler, options.Replicates, residuals), restrictions.Targets, "what is tested");

    private NullRun Describe(string name, double observed, Func<StreamKey, Replicator> create) =>
        new NullRun($"Bootstrap test: {analysis.Description}", name, observed, create)
        {
            Warnings = analysis.Warnings.Concat(
                analysis.Sample.Scheme is { KeepsUnits: true, Dependence.IsSerial: false }
                    ? []
                    : FewUnitsRule.Of(analysis.Sample.Scheme, model.Origin))
                .Concat(Enumerable.Range(0, analysis.Width).Select(analysis.FactsOf)
                    .SelectMany(facts => DefaultPolicy.Current.WarningsOf(facts)).Take(1)),
            Resolution = TieShare * Math.Abs(observed),
        }.From(analysis);

    private sealed class WaldForm(int count)
    {
        private readonly double[] covariance = new double[count * count];
        private readonly double[] net = new double[count * count];
        private readonly ColumnTable scores = new(count);

        /// <summary>Whether the last covariance had something to subtract, and could not bear it.</summary>
        public bool IsRepaired { get; private set; }

        /// <summary>NaN if the covariance is singular. It overwrites the deviations.</summary>
        public double Of(Refit refit, double[] deviations)
        {
            for (int i = 0; i < count; i++)
            {
                ReadOnlySpan<double> own = refit.Scores(i);
                own.CopyTo(scores.Resize(own.Length)[i]);
                for (int j = 0; j <= i; j++)
                {
                    (double added, double subtracted) = SignedScores.Products(own, scores[j], refit.SubtractedCount);
                    (covariance[i * count + j], net[i * count + j]) = (added, added - subtracted);
                }
            }

            IsRepaired = refit.SubtractedCount > 0 && !TryFactorNet();
            if (refit.SubtractedCount > 0 && !IsRepaired)
                return Cholesky.QuadraticFormInplace(net, deviations);
            return Cholesky.FactorInplace(covariance, count, count, 1e-12) < 0
                ? Cholesky.QuadraticFormInplace(covariance, deviations)
                : double.NaN;
        }

        private bool TryFactorNet()
        {
            bool isPositive = Cholesky.FactorInplace(net, count, count, 0) < 0;
            for (int at = 0; at < net.Length; at += count + 1)
                isPositive &= net[at] * net[at] > SignedScores.SmallestShare * covariance[at];
            return isPositive;
        }
    }
}
