namespace BootstrapStats;

/// <summary>A statistic of one sample.</summary>
internal sealed class SampleExperiment<T> : Experiment
{
    private readonly BoundSample<T> sample;
    private readonly Estimator<T> estimator;
    private readonly FastPath? fast;
    private Traits? traits;

    public SampleExperiment(BoundSample<T> sample, Estimator<T> estimator) : base(sample)
    {
        (this.sample, this.estimator) = (sample, estimator);
        fast = estimator.Prepare(Rows, Design);
        Estimates = fast?.Estimate is { } estimate ? [estimate] : [.. estimator.CreateEvaluator(Design).Values(Rows, Draw.Whole(Rows.Length))];
        Names = estimator.Names(Estimates.Length);
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override bool HasStandardErrors => estimator.HasStandardError;

    public override bool CallsUserCode => estimator is not (MomentEstimator<T> or QuantileEstimator or TrimmedMeanEstimator) || Design.CallsUserCode;

    public override Traits Traits => traits ??= estimator.TraitsOn(Rows);

    private T[] Rows => sample.Data.Rows;

    private Design Design => sample.Design;

    /// <summary>Binds and checks everything.</summary>
    public static SampleExperiment<T> Create(Dataset<T> data, Estimator<T> statistic, DataResampler? resampler, int replicates)
    {
        var sample = BoundSample<T>.Bind(data, resampler, replicates);
        if (sample.Design.Kind == SchemeKind.Bayesian && !statistic.TakesWeights)
        {
            throw new ArgumentException(
                $"The {sample.Design.Name} resampler gives weights, but the statistic '{statistic.Name}' takes only rows. Write it with Statistic.OfWeights.", nameof(statistic));
        }

        statistic.Validate(data, sample.Design);
        var experiment = new SampleExperiment<T>(sample, statistic);
        experiment.RequireEstimates(nameof(statistic));
        return experiment;
    }

    public override double[] StandardErrors()
    {
        if (fast?.StandardError() is { } error)
            return [error];
        double[] errors = new double[Width];
        Write(estimator.CreateEvaluator(Design).StandardErrors(Rows, Draw.Whole(Rows.Length)), errors);
        return errors;
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        var plain = new Lazy<Replicator>(() => CreatePlainReplicator(key, studentize), LazyThreadSafetyMode.None);
        Replicator replicator = fast?.CreateReplicator(key, studentize, plain) ?? plain.Value;
        return Design.Rescaling is { } rescaling ? replicator.Rescaled(Estimates, rescaling.Value, rescaling.Error) : replicator;
    }

    public override JackknifePlan PlanJackknife(int limit)
    {
        Func<Lazy<Replicator>, Replicator>? createFast = fast?.PrepareJackknife();
        var deletions = new Deletions(Design.Layout.Units, createFast is null ? limit : int.MaxValue);
        Replicator CreatePlain()
        {
            (Evaluator<T> evaluator, Draw draw) = (estimator.CreateEvaluator(Design), new Draw());
            return Replicator.From((deletion, values) =>
            {
                deletions.Draw(deletion, draw);
                Write(evaluator.Values(Rows, draw), values);
            });
        }

        Replicator Create() => createFast?.Invoke(new(CreatePlain, LazyThreadSafetyMode.None)) ?? CreatePlain();
        return new(new(BootstrapStage.Jackknife, deletions.Count, Width, Create) { IsTrivial = createFast is not null }, deletions.Groups);
    }

    public override Func<int, Experiment?> CreateNester(StreamKey key)
    {
        Func<int, BoundSample<T>> nest = sample.CreateNester(key);
        return replicate => new SampleExperiment<T>(nest(replicate), estimator);
    }

    public override WeightedStatistic? CreateWeighted() =>
        estimator.TakesWeights && !Traits.IsRobust && Design is { Layout: Grouping { UnitsAreRows: true }, MakesValues: false }
            ? new EvaluatedWeights<T>(Rows, estimator.CreateEvaluator(Design), fast as MomentPath) : null;

    public override bool IsDrivenByOutlier(int component, double standardError)
    {
        if (Design.IsParametric || Rows is not double[] numbers || Outlier.InHeavyTails(numbers) is not { } outlier)
            return false;
        if (fast is MomentPath)
            return true;
        Grouping units = Design.Layout.Units;
        var draw = new Draw();
        new Deletions(units).Draw(Enumerable.Range(0, units.UnitCount).First(unit => units.Holds(unit, outlier.Row)), draw);
        ReadOnlySpan<double> without = estimator.CreateEvaluator(Design).Values(Rows, draw);
        return without.Length == Width && Math.Abs(without[component] - Estimates[component]) > 0.7 * Math.Sqrt(outlier.Share) * standardError;
    }

    private Replicator CreatePlainReplicator(StreamKey key, bool studentize)
    {
        Sampler<T> sampler = sample.CreateSampler(key);
        Evaluator<T> evaluator = estimator.CreateEvaluator(Design);
        return Replicator.From((replicate, values) =>
        {
            sampler.MoveTo(replicate);
            Write(evaluator.Values(sampler.Source, sampler.Draw), values);
            if (studentize && Elementwise.IndexOfNonFinite(values[..Width]) < 0)
                Write(evaluator.StandardErrors(sampler.Source, sampler.Draw), values[Width..]);
        });
    }
}
