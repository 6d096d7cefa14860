namespace BootstrapStats;

/// <summary>
/// A finished run, which a result and its components share. It makes each later pass once, when it is first needed.
/// </summary>
internal sealed class BootstrapRun : IExtendable<BootstrapRun>
{
    private readonly double[]? weights;
    private object? gate;
    private readonly StrongBox<BootstrapRun?>?[] builtIns;
    private StrongBox<double[][]?>? jackknifedErrors;
    private double[]? centres;
    private double[]? ownErrors;
    private double[][]? replicateErrors;
    private double[][]? nestedScores;
    private AbcCurve[]? abcCurves;
    private bool[]? goesByLabels;

    /// <param name="analysis">What was run.</param>
    /// <param name="options">Resolved options.</param>
    /// <param name="values">The values of each replicate, one replicate after another.</param>
    /// <param name="errors">Their standard errors, if those are at hand.</param>
    public BootstrapRun(Analysis analysis, BootstrapOptions options, double[] values, double[]? errors = null)
    {
        (Analysis, Options, builtIns) = (analysis, options, new StrongBox<BootstrapRun?>[analysis.Width]);
        Table = new ReplicateTable(values, analysis.Width, analysis.Samples.Length == 0 ? null : PromoteInplace)
            .RequireEnough(options.Seed);
        Warnings = [.. analysis.Warnings, .. analysis.Model?.WarningsOf(Table, analysis.Names) ?? []];
        (weights, Jackknife) = (analysis.Enumeration?.Weights(), (new(analysis, options), 0));
        replicateErrors = errors is null ? null : Columns(errors);
    }

    public Analysis Analysis { get; }

    public BootstrapOptions Options { get; }

    public ReplicateTable Table { get; }

    public ImmutableArray<BootstrapWarning> Warnings { get; private set; }

    /// <summary>Where the run is a function of one number of another.</summary>
    public MappedSource? Source { get; init; }

    public long Seed => Options.Seed!.Value;

    public StreamKey Key => StreamKey.FromSeed(Seed);

    public int Count => Table.Attempted;

    public BootstrapOptions LaterOptions => Options.ForLaterPass();

    public bool IsComplete => weights is not null;

    public int MostReplicates => Extension.MostReplicates(Analysis.Cases);

    /// <inheritdoc cref="Analysis.Centres"/>
    public double[] Centres => Once(ref centres, () => Analysis.Centres(Key, LaterOptions));

    /// <summary>Whether each component goes by the labels of simulated groups.</summary>
    public bool[] GoesByLabels => Once(ref goesByLabels, () => MergedLabels.Find(Analysis, Key, LaterOptions));

    /// <summary>The jackknife that it reads, and which of that one's components its first is.</summary>
    private (RunInfluences Of, int First) Jackknife { get; set; }

    public Influence InfluenceOf(int component) => Jackknife.Of[Jackknife.First + component];

    /// <inheritdoc cref="RunInfluences.Possible"/>
    public Influence? PossibleInfluenceOf(int component) => Jackknife.Of.Possible(Jackknife.First + component);

    /// <summary>A component's replicates as a run of the built-in statistic that it is or turns out to be.</summary>
    public BootstrapRun? AsBuiltIn(int component) =>
        Once(ref builtIns[component], () => new(Analysis.AsBuiltIn(component) is { } builtIn
            ? AsPart(new(builtIn, Options, [.. Table.All(component)]), component)
            : null)).Value;

    public static BootstrapRun Execute(Analysis analysis, BootstrapOptions options)
    {
        (PassHook? hook, options) = (options.Hook, options.WithoutHook());
        if ((hook as IBootstrapRunHook)?.Take(analysis, options) is { } merged)
            return merged;
        using Cancellation.Scope watch = options.Watch();
        int count = analysis.Enumeration?.Count ?? options.Replicates;
        (double[] values, double[]? errors) =
            Passes.Run(analysis, StreamKey.FromSeed(options.Seed!.Value), 0, count, options);
        return new(analysis, options, values, errors);
    }

    /// <summary>The run of a function of this one's components, from the same resamples.</summary>
    public BootstrapRun Derive(DerivedAnalysis derived, MappedSource? source = null)
    {
        derived.RequireEstimates("function");
        var job = new Job(BootstrapStage.Replicates, Count, 1, () => derived.Over(Replicator.From(Table.Read)));
        double[] values = Engine.Run(job, LaterOptions with { Progress = null });
        return new BootstrapRun(derived, Options, values) { Source = source }.WithSeparationOf(this);
    }

    public BootstrapRun Extend(int replicates)
    {
        if (IsComplete)
            return this;
        Extension.Validate(this, replicates);
        Extension.RequireExtendable(Analysis.DependsOnReplicateCount);
        if (Analysis.Samples.Length == 0)
        {
            throw new InvalidOperationException(
                "This result does not hold its data, so it cannot be extended. Run it again with more replicates.");
        }

        Engine.RequireRoom(replicates, Analysis.Width);
        double[] more = Passes.Replicates(Analysis, Key, Count, replicates - Count, LaterOptions);
        MappedSource? source = Source is null ? null : Source with { Run = Source.Run.Extend(replicates) };
        return new BootstrapRun(Analysis, Options with { Replicates = replicates }, [.. Table.Values(), .. more])
        {
            Source = source,
        }.WithSeparationOf(source?.Run ?? this);
    }

    /// <summary>Takes passes that were made elsewhere: the jackknife, and the jackknife of each resample.</summary>
    public void Adopt(Influence[]? jackknife, double[]? errors = null) =>
        (Jackknife, jackknifedErrors) =
            ((new(Analysis, Options, jackknife), 0), errors is null ? null : new(Columns(errors)));

    /// <summary>The run without the replicates that any component lacks, for inference on all at once.</summary>
    public BootstrapRun Aligned()
    {
        if (Table.Failed.IsEmpty)
            return this;
        double[] values = Table.Values();
        foreach (int replicate in Table.Failed)
        {
            Span<double> own = values.AsSpan(replicate * Analysis.Width, Analysis.Width);
            if (own.Contains(double.NaN))
                own.Fill(double.NaN);
        }

        return new(Analysis, Options, values) { Warnings = Warnings };
    }

    /// <summary>The covariances of some components, over the replicates where all of them are finite.</summary>
    public double[,] Covariance(int[] components) => EmpiricalDistribution.Covariance([.. Table.Complete(components)
        .Select(own => new EmpiricalDistribution(own, weights is null ? null : Table.Complete(components, weights)))]);

    public BootstrapRun With(BootstrapWarning warning)
    {
        var copy = (BootstrapRun)MemberwiseClone();
        copy.Warnings = Warnings.Add(warning);
        return copy;
    }

    public string Describe(NumberStyle style) =>
        $"{Analysis.Description}, {style.Count(Table.Attempted)} replicates"
        + (Analysis.IsRandom ? Invariant($", seed {Seed}") : "");

    public BootstrapDistribution DistributionOf(int component) =>
        new(Analysis.Estimates[component], new(
            Table.Ranked(component), weights is null ? null : Table.Align(weights, component), ResolutionOf(component)))
        {
            Resolution = ResolutionOf(component),
            HasEnough = Table.HasEnough(component),
            FindCentre = () => Centres[component],
            Size = Analysis.Size,
            IsTime = Analysis.Unit == Unit.Seconds,
            Slack = () => Analysis.Slack(component),
            DeletesBlocks = Analysis.Design.IsSerial,
            Acceleration = () =>
                Analysis.FactsOf(component).Acceleration ?? Jackknife.Of.Acceleration(Jackknife.First + component),
            OwnError =
                () => Analysis.HasStandardErrors ? Once(ref ownErrors, Analysis.StandardErrors)[component] : null,
            ReplicateErrors = () => Once(
                ref replicateErrors,
                () => Columns(Passes.StandardErrors(Analysis, Key, 0, Count, LaterOptions)))[component],
            NestedScores = () => Once(
                ref nestedScores,
                () => Columns(Passes.NestedScores(Analysis, Key, Count, Centres, LaterOptions)))[component],
            Abc = () => Once(ref abcCurves, ComputeAbcCurves)[component],
        };

    /// <summary>
    /// The standard errors of <see cref="Analysis.Jackknifed"/>, or null if the statistic throws on part of a resample.
    /// </summary>
    public double[]? JackknifedErrors(int component) => Once(ref jackknifedErrors, () => new(Passes.OnOtherSizes(
        () => Columns(Passes.StandardErrors(Analysis.Jackknifed!, Key, 0, Count, LaterOptions))))).Value?[component];

    /// <summary>A function can hide an infinite coefficient, as the exponential does by making it 0.</summary>
    private BootstrapRun WithSeparationOf(BootstrapRun other) => Analysis.Model is not null ? this
        : other.Warnings.Where(warning => warning.Code == WarningCode.Separation)
            .Aggregate(this, (run, warning) => run.With(warning));

    private double ResolutionOf(int component) => Rounding.Of(Analysis.Magnitude(component));

    private void PromoteInplace(double[] values, int component) => Rounding.PromoteInplace(
        values, Analysis.Estimates[component],
        () => Analysis.Samples.Max(sample => sample.Magnitude));

    private BootstrapRun AsPart(BootstrapRun part, int component)
    {
        if (Analysis.HasSeparateComponents)
            part.Jackknife = (Jackknife.Of, component);
        return part;
    }

    // Unlike Lazy, this does not remember an exception, so a cancelled pass can be made again.
    private T Once<T>(ref T? field, Func<T> compute) where T : class
    {
        if (Volatile.Read(ref field) is { } known)
            return known;
        using (ConsoleLocks.Release())
            return LazyInitializer.EnsureInitialized(ref field, ref gate, compute);
    }

    private AbcCurve[] ComputeAbcCurves() =>
        AbcPass.Run(
            Analysis,
            [.. Enumerable.Range(0, Analysis.Width)
                .Select(component => new EmpiricalDistribution(Table[component]).StandardDeviation)], LaterOptions);

    private double[][] Columns(double[] values) =>
        [.. Enumerable.Range(0, Analysis.Width)
            .Select(component => Table.Align(ReplicateTable.Column(values, Analysis.Width, component), component))];
}
