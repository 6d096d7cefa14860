namespace BootstrapStats;

/// <summary>
/// The same statistic of two versions of the same rows, compared component by component. The sides share a scheme and a
/// key, so each keeps its own fast path and sees the same resamples.
/// </summary>
internal sealed class PairedAnalysis<T> : Analysis
{
    private readonly BoundSample<(T, T)> sample;
    private readonly ContrastEstimator<T> estimator;
    private readonly Analysis first;
    private readonly Analysis second;
    private readonly Contrast contrast;
    private InfluenceSeries[]? influence;

    private PairedAnalysis(BoundSample<(T, T)> sample, ContrastEstimator<T> estimator, Analysis first, Analysis second)
        : base(sample)
    {
        Check.SameLength(second.Width, "The statistic of second", first.Width, "that of first");
        (this.sample, this.estimator, this.first, this.second) = (sample, estimator, first, second);
        contrast = estimator.Contrast;
        (Names, Estimates) = (contrast.NamesOf(first.Names), Combine(first.Estimates, second.Estimates));
        HasStandardErrors = first.CreateScorer() is not null && second.CreateScorer() is not null;
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override bool HasStandardErrors { get; }

    public override SampleSize? Size => new[] { first.Size, second.Size }.MinBy(own => own?.DegreesOfFreedom);

    public override string Description => "paired, " + base.Description;

    public override double NoEffect => contrast == Contrast.Ratio ? 1 : 0;

    public override StatisticKind Kind => first.Kind.Against(second.Kind, contrast);

    public override Analysis? Jackknifed => !JackknifedEstimator<T>.Suits(Scheme) ? null
        : !estimator.First.LimitsCalls ? new SampleAnalysis<(T, T)>(sample, estimator).Jackknifed
        : Width == 1 && (first.Jackknifed, second.Jackknifed) is ({ } one, { } other)
            ? new PairedAnalysis<T>(sample, estimator, one, other)
        : null;

    public override Unit Unit => contrast.UnitOf(ArmUnit);

    public override Unit ArmUnit => first.Unit;

    private Scheme Scheme => sample.Scheme;

    private Pairing Pairing => field ??= new(
        Scheme.Dependence.Units,
        Array.ConvertAll(sample.Data.Rows, row => !EqualityComparer<T>.Default.Equals(row.Item1, row.Item2)),
        () => JointInfluence.Of(first, second)?.AtData());

    /// <summary>Binds and checks everything.</summary>
    public static PairedAnalysis<T> Create(
        Dataset<T> first,
        Dataset<T> second,
        Estimator<T> statistic,
        Contrast contrast,
        DataResampler? resampler,
        BootstrapOptions options)
    {
        if (resampler is { MakesValues: true })
        {
            throw new ArgumentException(
                $"The {resampler.Name} resampler makes new values, which would not be paired. Use one that draws rows.",
                nameof(resampler));
        }

        var estimator = new ContrastEstimator<T>(statistic.Admit(first), statistic.Admit(second), contrast);
        var rows = new Dataset<(T, T)>(
            [.. first.Rows.Zip(second.Rows)], first.Origin with { Argument = "(first, second)" });

        // A resampler that looks at rows knows those of one side.
        var left = BoundSample<T>.Bind(
            estimator.First.WithTerms(first), resampler, options.Replicates,
            () => estimator.Influence(rows.Rows, options));
        var analysis = new PairedAnalysis<T>(
            new(rows, left.Scheme),
            estimator,
            SampleAnalysis<T>.Create(left, estimator.First),
            SampleAnalysis<T>.Create(new(second, left.Scheme), estimator.Second));
        if (analysis.Kind.IsMetric)
        {
            PairedData.RequireSameActual(first, second);
        }

        analysis.RequireEstimates(nameof(statistic));
        return analysis;
    }

    public override bool HasSeparateComponents => first.HasSeparateComponents && AsBuiltIn(0) is not null;

    public override Analysis? AsBuiltIn(int component) =>
        (first.AsBuiltIn(component), second.AsBuiltIn(component)) is ({ } one, { } other)
        && one.Kind.IsQuantile == other.Kind.IsQuantile
        && one.HasStandardErrors == other.HasStandardErrors
        && (Width == 1 || Scheme.BlockLength is null)
        && new PairedAnalysis<T>(sample, estimator, one, other) is var builtIn
        && (builtIn.HasStandardErrors || !one.HasStandardErrors)
            ? builtIn
            : null;

    public override (double First, double Second)? ArmsOf(int component) =>
        (first.Estimates[component], second.Estimates[component]);

    public override double Magnitude(int component) =>
        contrast.MagnitudeOf(first.Estimates[component], second.Estimates[component]);

    public override double[] StandardErrors() => [ErrorOf(JointInfluence.Of(first, second)!.AtData())];

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        if (!studentize)
        {
            return Combine(first.CreateReplicator(key), second.CreateReplicator(key));
        }

        (JointInfluence joint, ReplicateRandom random) = (JointInfluence.Of(first, second)!, new(key));
        Replicator own = Replicator.From((replicate, values) =>
        {
            joint.At(random.Start(replicate));
            (values[0], values[1]) = (contrast.Of(joint.First, joint.Second), ErrorOf(joint));
        });
        return Rescaled(own);
    }

    public override int JackknifeLimit(int replicates) => first.JackknifeLimit(replicates);

    public override JackknifePlan PlanJackknife(int limit)
    {
        (JackknifePlan one, JackknifePlan other) = (first.PlanJackknife(limit), second.PlanJackknife(limit));
        double[]? Doubled(int deletion) =>
            (one.Size!.Doubled(deletion), other.Size!.Doubled(deletion)) is ({ } a, { } b) ? Combine(a, b) : null;
        Replicator Create() => Combine(one.Job.CreateReplicator(), other.Job.CreateReplicator());
        return new(one.Job with { CreateReplicator = Create }, one.Groups)
        {
            Size = one.Size is null || other.Size is null ? null : one.Size with { Doubled = Doubled },
        };
    }

    public override Func<int, Analysis?> CreateNester(StreamKey key)
    {
        Sampler<(T, T)> sampler = sample.CreateSampler(key);
        return replicate =>
        {
            (T, T)[] rows = sampler.MoveTo(replicate).CopyRows();
            ContrastEstimator<T> nested = estimator.Nested(sample.Data.Rows, sampler.Draw);
            (T[] left, T[] right) = ContrastEstimator<T>.Split(rows);
            Scheme inner = Scheme.Nested(left, sampler.Draw);
            return new PairedAnalysis<T>(
                new(new(rows), inner),
                nested,
                new SampleAnalysis<T>(new(new(left), inner), nested.First),
                new SampleAnalysis<T>(new(new(right), inner), nested.Second));
        };
    }

    protected override EstimateFacts CreateFacts(int component) => new PairedFacts(
        this, component, new(first.FactsOf(component), second.FactsOf(component), contrast, Pairing),
        options => influence ??= estimator.Influence(sample.Data.Rows, options));

    private Replicator Rescaled(Replicator own) =>
        Scheme.Scale is { } scale ? own.Rescaled(Estimates, scale.Value, scale.Error) : own;

    private double ErrorOf(JointInfluence joint) => contrast == Contrast.Difference
        ? joint.Error(1, -1)
        : joint.Error(1, -joint.First / joint.Second) / Math.Abs(joint.Second);

    private double[] Combine(double[] one, double[] other) => [.. one.Zip(other, (a, b) => contrast.Of(a, b))];

    private Replicator Combine(Replicator one, Replicator other)
    {
        double[] others = new double[Width];
        return Replicator.From((replicate, values) =>
        {
            one.Compute(replicate, values);
            other.Compute(replicate, others);
            for (int component = 0; component < others.Length; component++)
            {
                values[component] = contrast.Of(values[component], others[component]);
            }
        }, one, other);
    }
}
