namespace BootstrapStats;

/// <summary>
/// The average marginal effects of a fit. Resampled rows are averaged over afresh, so that the intervals are for the
/// population's effects. A resample with no finite coefficients fails.
/// </summary>
internal sealed class MarginalEffects : Model
{
    /// <summary>A standard error that is this much too small costs about two points of coverage.</summary>
    private const double Shortfall = 1.07;

    private readonly GeneralizedLinearModel source;
    private readonly MarginalEffect[] effects;
    private readonly bool holdsPredictors;

    public MarginalEffects(GeneralizedLinearModel source) : this(source, EffectsOf(source.Data), false)
    {
    }

    private MarginalEffects(GeneralizedLinearModel source, MarginalEffect[] effects, bool holdsPredictors)
        : base(Array.ConvertAll(effects, effect => source.Names[effect.Column]),
            new EffectAverager(source, effects).MoveTo(source.Estimates).Averages(), source.Response,
            [.. source.Residuals], source.Origin) =>
        (this.source, this.effects, this.holdsPredictors) = (source, effects, holdsPredictors);

    internal override string Description => $"average marginal effects of a {source.Description}";

    internal override IEnumerable<Array> Contents => source.Contents;

    internal override Resampler DefaultResampler => source.DefaultResampler;

    internal override bool IsCentredByErrors => true;

    internal override bool HasScores => true;

    /// <summary>The error of a change in a probability shrinks as that grows, and its pivots cover only 90%.</summary>
    internal override bool IsStudentized => !source.Family.HasTrials;

    internal override int ColumnCount => source.ColumnCount;

    internal override bool HasKnownVariance => source.HasKnownVariance;

    internal override ResidualSet Errors => source.Errors;

    internal override double[]? ErrorVariances => source.ErrorVariances;

    internal override ReadOnlySpan<double> ScoresOf(double[] target, Sandwich sandwich, Dependence? dependence) =>
        dependence is null
            ? source.ScoresOf(AtFit().Linearise(target).Gradient, sandwich, null)
            : sandwich.OfTerms(Terms(target, !holdsPredictors), default, dependence);

    internal override IEnumerable<BootstrapWarning> WarningsUnder(Scheme scheme) => source.WarningsUnder(scheme);

    internal override (LeastSquares Fit, double[] Target)? Approximation(double[] target) =>
        (source.Linearisation, AtFit().Linearise(target).Gradient);

    internal override IEnumerable<BootstrapWarning> WarningsOf(double[] target, string name, Dependence dependence)
    {
        double Error(bool drawsPredictors) =>
            LeastSquares.Length(new Sandwich(ColumnCount).OfTerms(Terms(target, drawsPredictors), default, dependence));
        return holdsPredictors && Error(true) / Error(false) is > Shortfall and var ratio
            ? [new(WarningCode.UnequalVariances, Invariant(
                $"The resampler holds the predictors fixed, so the interval is for the effect of '{name}' in these "
                + $"rows. The standard error of the population's effect is {ratio:F1} times as large: for that, use "
                + $"Resampler.Pairs or Resampler.Cluster."))]
            : [];
    }

    internal override (Model Model, ErrorScheme Errors) BindErrors(
        ModelResampler resampler, ResidualSet residuals, int replicates)
    {
        (Model bound, ErrorScheme errors) = source.BindErrors(resampler, source.Errors, replicates);
        return (new MarginalEffects((GeneralizedLinearModel)bound, effects, holdsPredictors: true), errors);
    }

    internal override IEnumerable<BootstrapWarning> WarningsOf(ReplicateTable table, string[] names) =>
        table.Failed.IsEmpty ? [] : [new(WarningCode.Separation, Invariant(
            $"In {table.Failed.Length} of {table.Attempted} resamples the predictors foretold some responses "
            + $"perfectly, or a level had no rows. Those were left out, so intervals may be too narrow. Merge rare "
            + $"levels, fit fewer predictors, or collect more data."))];

    internal override Refit? CreateRowsRefit(
        double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain) =>
        new Worker(this, targets, new(source.AtFit, Targets.Coefficients(ColumnCount), select, dependenceOf, null));

    internal override double[] Simulate(ErrorSource source, ReplicateRandom random) =>
        this.source.Simulate(source, random);

    internal override Model? WithData(double[] simulated) => Of(source.WithData(simulated));

    internal override Model? WithRows(int[] rows) => Of(source.Refit(source.Data.Select(rows), source.Estimates));

    private protected override ScoreSet Scores(CovarianceType? type) => source.Scores(
        type, Array.ConvertAll(Targets.Coefficients(effects.Length), target => AtFit().Linearise(target).Gradient));

    private static MarginalEffect[] EffectsOf(LinearData data)
    {
        (List<MarginalEffect> effects, int first) = ([], data.HasIntercept ? 1 : 0);
        foreach (Term term in data.Terms)
        {
            int[] own = [.. Enumerable.Range(first, term.Width)];
            bool isDiscrete = !data.Columns[first].AsSpan().ContainsAnyExcept(0, 1);
            int? baseline = term is { Levels: not null, Reference: null } ? first : null;
            effects.AddRange(
                own.Where(j => j != baseline).Select(j => new MarginalEffect(j, isDiscrete ? own : null, baseline)));
            first += term.Width;
        }

        return effects.Count > 0 ? [.. effects]
            : throw new InvalidOperationException("The model has no predictors, so it has no effects. Give it some.");
    }

    private MarginalEffects? Of(Model? fit) =>
        fit is GeneralizedLinearModel whole ? new(whole, effects, holdsPredictors) : null;

    private EffectAverager AtFit() => new EffectAverager(source, effects).MoveTo(source.Estimates);

    /// <summary>What each row adds to the error of a combination.</summary>
    private double[] Terms(double[] target, bool drawsPredictors)
    {
        (double[] gradient, double[] own) = AtFit().Linearise(target);
        (LeastSquares fit, double[] terms) = (source.Linearisation, new double[own.Length]);
        fit.Q.Combine(fit.Rotate(gradient), terms);
        Elementwise.Multiply(terms, fit.Residuals, terms);
        Elementwise.AddScaled(own, drawsPredictors ? 1 : 0, terms);
        return terms;
    }

    private sealed class Worker(MarginalEffects model, double[][] targets, NewtonRefit refit) : Refit
    {
        private readonly EffectAverager averager = new(model.source, model.effects);

        public override bool TryMove(int replicate, Span<double> deviations)
        {
            double[] coefficients = new double[model.ColumnCount];
            if (!refit.TryMove(replicate, coefficients))
                return false;
            Elementwise.AddScaled(model.source.Estimates, 1, coefficients);
            double[] moved = averager.MoveTo(coefficients, refit.Counts).Averages();
            Elementwise.AddScaled(model.Estimates, -1, moved);
            for (int target = 0; target < targets.Length; target++)
                deviations[target] = Cholesky.Dot(targets[target], moved);
            return true;
        }

        public override ReadOnlySpan<double> Scores(int target)
        {
            (double[] gradient, double[] terms) = averager.Linearise(targets[target]);
            Elementwise.AddScaled(refit.Terms(model.source.AtFit.Basis.Rotate(gradient)), 1, terms);
            return refit.ScoresOf(terms);
        }
    }
}
