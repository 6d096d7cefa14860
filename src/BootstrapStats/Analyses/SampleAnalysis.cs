namespace BootstrapStats;

/// <summary>A statistic of one sample.</summary>
internal sealed class SampleAnalysis<T> : Analysis
{
    /// <summary>Beyond this, probing each component of a function would cost too much.</summary>
    private const int WidestProbed = 32;

    private readonly BoundSample<T> sample;
    private readonly Estimator<T> estimator;
    private readonly FastPath? fast;
    private StrongBox<Analysis?>?[]? builtIns;
    private StrongBox<Analysis?>? ofPseudoValues;
    private InfluenceSeries[]? influence;
    private double[]? slack;

    public SampleAnalysis(BoundSample<T> sample, Estimator<T> estimator, string? name = null) : base(sample)
    {
        (this.sample, this.estimator) = (sample, estimator = estimator.On(sample.Data));
        fast = Scheme.Counted is { } counted ? estimator.PrepareCounted(Rows, counted) : estimator.Prepare(Rows, Scheme);
        Estimates = fast?.Estimates ?? [.. estimator.CreateEvaluator(Scheme).Values(Rows, Scheme.Whole())];
        Names = name is null ? estimator.Names(Estimates.Length) : [name];
    }

    private SampleAnalysis(SampleAnalysis<T> original, Estimator<T> estimator) : base(original.sample) =>
        (sample, this.estimator, Estimates, Names) = (original.sample, estimator, original.Estimates, original.Names);

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override bool HasStandardErrors => estimator.HasStandardError && !Design.IsSurvey;

    public override bool HasCheapErrors => HasStandardErrors && fast is { HasCheapErrors: true };

    public override bool HasSeparateComponents => estimator.Component(0) is not null;

    public override StatisticKind Kind => field ??= FindKind();

    public override Unit Unit =>
        sample.Measure == (Kind is StatisticKind.Censored ? Measure.TimedPairs : Measure.Seconds) && Kind.HasUnitsOfData
            ? Unit.Seconds
            : Unit.Plain;

    public override Analysis? Jackknifed => !JackknifedEstimator<T>.Suits(Scheme) ? null
        : estimator.LimitsCalls ? (ofPseudoValues ??= new(OfPseudoValues())).Value
        : new SampleAnalysis<T>(this, new JackknifedEstimator<T>(estimator));

    private T[] Rows => sample.Data.Rows;

    private Scheme Scheme => sample.Scheme;

    /// <summary>Whether a column of data for each component would be in proportion to what the run holds anyway.</summary>
    private bool HasRoomForColumns => (long)Width * Rows.Length <= Influence.MostValues
        || Width <= Math.Max(WidestProbed, estimator.Formula?.TermsOf(Rows)?.Count ?? 0);

    /// <summary>Binds and checks everything.</summary>
    public static SampleAnalysis<T> Create(
        Dataset<T> data, Estimator<T> statistic, DataResampler? resampler, BootstrapOptions? options = null)
    {
        (options, statistic) = (options ?? BootstrapOptions.Default, statistic.Admit(data));
        var influence = new Deferred<InfluenceSeries[]>(() => statistic.Influence(data.Rows, options));
        var sample = BoundSample<T>.Bind(statistic.WithTerms(data), resampler, options.Replicates, () => influence.Value);
        SampleAnalysis<T> analysis = Create(sample, statistic);
        analysis.influence = influence.IsKnown ? influence.Value : null;
        return analysis;
    }

    /// <summary>Checks a statistic that has admitted the data against the scheme.</summary>
    public static SampleAnalysis<T> Create(BoundSample<T> sample, Estimator<T> statistic)
    {
        if (!statistic.TakesWeights)
            sample.RequireRoom();
        if (sample.Scheme.Form == ResampleForm.Weights && !statistic.TakesWeights)
        {
            throw new ArgumentException(
                $"The {sample.Scheme.Name} resampler gives weights, but the statistic '{statistic.Name}' takes only "
                + $"rows. Write it with Statistic.OfWeights.", nameof(statistic));
        }

        if (statistic.IsTotal && sample.Scheme is { Scale: not null, Basis: not SchemeBasis.Survey })
        {
            throw new ArgumentException(
                $"A {statistic.Name} grows with the number of rows, so it has no meaning under the resampler "
                + $"{sample.Scheme.Name}. Use Statistic.Mean, and multiply by n.", nameof(statistic));
        }

        statistic.Validate(sample.Data, sample.Scheme);
        var analysis = new SampleAnalysis<T>(SurveyRules.Apply(sample, statistic), statistic);
        analysis.RequireEstimates(nameof(statistic));
        return analysis.RequireRange();
    }

    public SampleAnalysis<T> RequireRange()
    {
        for (int component = 0; component < Width; component++)
            estimator.DeclaredRange.Require(Estimates[component], Names[component], sample.Origin.Argument);
        return this;
    }

    public override Analysis? AsBuiltIn(int component) =>
        ((builtIns ??= new StrongBox<Analysis?>[Width])[component] ??= new(FindBuiltIn(component))).Value;

    public override double Magnitude(int component) =>
        Math.Max(Math.Abs(Estimates[component]), sample.Data.Operands is { } size && Kind.IsLocation ? size : 0);

    public override double Slack(int component) => (slack ??= sample.AtEdges()
        .Select(rows => estimator.CreateEvaluator(Scheme).TryValues(rows, Scheme.Whole()) ?? Estimates)
        .Aggregate(new double[Width], Widest))[component];

    public override double[] StandardErrors()
    {
        if (fast?.StandardErrors() is { } own)
            return own;
        double[] errors = new double[Width];
        Write(estimator.CreateEvaluator(Scheme).StandardErrors(Rows, Scheme.Whole()), errors);
        return errors;
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        var plain = new Lazy<Replicator>(() => CreatePlainReplicator(key, studentize), LazyThreadSafetyMode.None);
        Replicator replicator = fast?.CreateReplicator(key, studentize, plain) ?? plain.Value;
        return Scheme.Scale is { } scale ? replicator.Rescaled(Estimates, scale.Value, scale.Error) : replicator;
    }

    public override Func<int, Pooling, Replicator>? Pooled(StreamKey key) =>
        !Design.IsFitted ? null : (parts, pooling) =>
        {
            (PooledSampler<T> pool, Evaluator<T> evaluator) =
                (sample.CreatePooledSampler(key, parts), estimator.CreateEvaluator(Scheme));
            return Replicator.From(
                (first, values) => Write(evaluator.Values(pool.MoveTo(first, pooling).Source, pool.Draw), values));
        };

    public override int JackknifeLimit(int replicates) =>
        estimator.LimitsCalls
            ? Math.Clamp(replicates + replicates / 4, Deletions.LeastLimit, Deletions.GroupedLimit)
            : Deletions.GroupedLimit;

    public override JackknifePlan PlanJackknife(int limit) => PlanJackknife(limit, null);

    public override JackknifePlan PlanInfluence(int limit) => PlanJackknife(limit, fast?.CreateDeletions());

    public override Func<int, Analysis?> CreateNester(StreamKey key)
    {
        Sampler<T> sampler = sample.CreateSampler(key);
        return replicate =>
            new SampleAnalysis<T>(sample.Nested(sampler.MoveTo(replicate)), estimator.Nested(Rows, sampler.Draw));
    }

    public override Analysis Under(DataResampler resampler) =>
        new SampleAnalysis<T>(BoundSample<T>.Bind(sample.Data, resampler, 0), estimator);

    public override Scorer? CreateScorer() => Design.IsSurvey ? null : fast?.CreateScorer();

    public override WeightedStatistic? CreateWeighted() =>
        estimator.IsSmooth && Scheme.Dependence.AreIndependentRows && Scheme.Form != ResampleForm.Values
            && !Design.IsSurvey
            ? new EvaluatedWeights<T>(Rows, Scheme, estimator.CreateEvaluator(Scheme), fast?.Towards) : null;

    protected override EstimateFacts CreateFacts(int component) => new SampleFacts<T>(
        this, component, sample, estimator, HasRoomForColumns,
        options => influence ??= estimator.Influence(Rows, options));

    private JackknifePlan PlanJackknife(int limit, Deletions? few)
    {
        Func<Deletions, Lazy<Replicator>, Replicator>? createFast = fast?.PrepareJackknife();
        bool byWeights = estimator.IsSmooth || (estimator.TakesWeights && !Scheme.Dependence.Units.AreSingleRows);
        bool isQuick = createFast is not null && !fast!.JackknifeSweeps;
        Deletions deletions = few ?? Scheme.CreateDeletions(byWeights, isQuick ? fast!.JackknifeLimit : limit);
        Replicator CreatePlain()
        {
            (Evaluator<T> evaluator, Draw draw) = (estimator.CreateEvaluator(Scheme), new Draw());
            return Replicator.From(
                (deletion, values) => Write(evaluator.Values(Rows, deletions.Draw(deletion, draw)), values));
        }

        Replicator Create()
        {
            Replicator own =
                createFast?.Invoke(deletions, new(CreatePlain, LazyThreadSafetyMode.None)) ?? CreatePlain();
            return !estimator.IsTotal ? own : Replicator.From((deletion, values) =>
            {
                own.Compute(deletion, values);
                values[0] /= deletions.KeptShare(deletion);
            });
        }

        var job = new Job(BootstrapStage.Jackknife, deletions.Count, Width, Create);
        return new(job with { IsTrivial = isQuick }, deletions.Groups)
        {
            Size = createFast is null && !estimator.IsTotal ? new(deletions.KeptShare, own => Doubled(deletions, own))
                : null,
        };
    }

    /// <summary>
    /// The means of the pseudo-values, whose standard errors stand in for its own and call no function.
    /// </summary>
    private SampleAnalysis<int>? OfPseudoValues()
    {
        if (!HasRoomForColumns
            || estimator.PseudoValues(Rows, Scheme.Whole()) is not { Length: <= Terms<int>.Most } columns)
        {
            return null;
        }

        var terms = new Terms<int>(columns.Select(Func<int, double> (column) => row => column[row]));
        return new(
            new BoundSample<int>(sample.Data.With<int>([.. Enumerable.Range(0, Rows.Length)]), Scheme),
            new MomentEstimator<int>(
                new MeansFormula<int>(estimator.Name, terms, means => means) { Naming = _ => Names }));
    }

    private Analysis? FindBuiltIn(int component)
    {
        var match = new BuiltInMatch<T>(sample, Names[component], estimator.DeclaredRange);
        return estimator.Component(component) is { } alone ? match.Bind(alone, Rows)
            : Scheme.Form == ResampleForm.Values ? null
            : HasRoomForColumns && estimator.Formula?.Forms?.Of(component) is { } simple ? match.Bind(simple)
            : estimator.MayBeBuiltIn && Width <= WidestProbed
                ? match.Find(new ComponentEstimator<T>(estimator, component), Estimates[component])
            : null;
    }

    private StatisticKind FindKind()
    {
        StatisticKind kind = estimator.KindOn(Rows);

        // Differences or times that happen to be 0 or 1 are no events.
        if (sample.Data.Operands is not null || sample.Measure == Measure.Seconds)
            kind = kind.OfAmounts();
        return (estimator.IsTotal ? kind.SummedOver(Scheme.Total) : kind).Within(estimator.DeclaredRange);
    }

    /// <summary>
    /// The statistic of a jackknife sample, or with −1 of the data, taken twice. Null if it has none.
    /// </summary>
    private double[]? Doubled(Deletions deletions, int deletion)
    {
        Draw draw = deletion < 0 ? Scheme.Whole() : deletions.Draw(deletion, new());
        if (!draw.Weights.IsEmpty)
            return null;
        int[] rows = [.. draw.Rows, .. draw.Rows];
        int[] units = deletion < 0 ? [.. Enumerable.Range(0, Scheme.Dependence.Units.UnitCount)] : [.. draw.Units];
        rows.CopyTo(draw.SetRows(rows.Length));
        units.Concat(units).ToArray().CopyTo(draw.SetUnits(2 * units.Length));
        return estimator.CreateEvaluator(Scheme).TryValues(Rows, draw) is { } twice && twice.Length == Width ? twice
            : null;
    }

    private static bool HasFinite(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (double.IsFinite(value))
                return true;
        }

        return false;
    }

    private Replicator CreatePlainReplicator(StreamKey key, bool studentize)
    {
        Sampler<T> sampler = sample.CreateSampler(key);
        Evaluator<T> evaluator = estimator.CreateEvaluator(Scheme);
        return Replicator.From((replicate, values) =>
        {
            sampler.MoveTo(replicate);
            Write(evaluator.Values(sampler.Source, sampler.Draw), values);
            if (studentize && HasFinite(values[..Width]))
                Write(evaluator.StandardErrors(sampler.Source, sampler.Draw), values[Width..]);
        });
    }
}
