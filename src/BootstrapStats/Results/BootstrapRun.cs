namespace BootstrapStats;

/// <summary>A finished run, which a result and its components share. It makes each later pass once, when it is first needed.</summary>
internal sealed class BootstrapRun : IExtendable<BootstrapRun>
{
    private readonly double[]? weights;
    private object? gate;
    private double[]? accelerations;
    private double[]? ownErrors;
    private double[][]? replicateErrors;
    private double[][]? nestedScores;
    private AbcCurve[]? abcCurves;

    /// <param name="experiment">What was run.</param>
    /// <param name="options">Resolved options.</param>
    /// <param name="values">The values of each replicate, one replicate after another.</param>
    public BootstrapRun(Experiment experiment, BootstrapOptions options, double[] values)
    {
        (Experiment, Options) = (experiment, options);
        Table = new ReplicateTable(values, experiment.Width).RequireEnough(options.Seed);
        Warnings = [.. experiment.Warnings, .. experiment.Samples.SelectMany(sample => FailureChecks.OfSize(sample.Design, sample.Origin.Argument)), .. Table.Warnings];
        weights = experiment.Enumeration is { } all ? Table.Select(all.Weights(), 1, 0) : null;
    }

    public Experiment Experiment { get; }

    public BootstrapOptions Options { get; }

    public ReplicateTable Table { get; }

    public ImmutableArray<BootstrapWarning> Warnings { get; private set; }

    public long Seed => Options.Seed!.Value;

    public StreamKey Key => StreamKey.FromSeed(Seed);

    public int Count => Table.Attempted;

    public bool IsComplete => weights is not null;

    public int MostReplicates => Extension.MostReplicates(Experiment.Cases);

    public static BootstrapRun Execute(Experiment experiment, BootstrapOptions options) =>
        new(experiment, options, Passes.Replicates(experiment, StreamKey.FromSeed(options.Seed!.Value), 0, experiment.Enumeration?.Count ?? options.Replicates, options));

    public BootstrapRun Extend(int replicates)
    {
        if (IsComplete)
            return this;
        Extension.Validate(this, replicates);
        Extension.RequireExtendable(Experiment.DependsOnReplicateCount);
        if (Experiment.Samples.Length == 0)
            throw new InvalidOperationException("This result does not hold its data, so it cannot be extended. Run it again with more replicates.");
        Engine.RequireRoom(replicates, Experiment.Width);
        double[] more = Passes.Replicates(Experiment, Key, Count, replicates - Count, LaterOptions());
        return new(Experiment, Options with { Replicates = replicates }, [.. Table.Values(), .. more]);
    }

    /// <summary>Takes a pass that was made elsewhere: the jackknife of a plan, or with none the replicates' standard errors.</summary>
    public void Adopt(double[] values, JackknifePlan? jackknife)
    {
        if (jackknife is null)
            replicateErrors = Columns(values);
        else
            accelerations = Array.ConvertAll(Passes.JackknifeSamples(jackknife, values), sample => sample.Acceleration());
    }

    /// <summary>
    /// Console.WriteLine(result) holds the console's lock while the result makes a pass. A statistic or progress handler that
    /// wrote to the console from another thread would wait for ever, so such a pass stays on the calling thread.
    /// </summary>
    public BootstrapOptions LaterOptions() =>
        (Options.Progress is not null || Experiment.CallsUserCode) && (Monitor.IsEntered(Console.Out) || Monitor.IsEntered(Console.Error))
            ? Options.ForLaterPass() with { MaxDegreeOfParallelism = 1 }
            : Options.ForLaterPass();

    public BootstrapRun With(BootstrapWarning warning)
    {
        var copy = (BootstrapRun)MemberwiseClone();
        copy.Warnings = Warnings.Add(warning);
        return copy;
    }

    public string Describe(NumberStyle style) =>
        $"{Experiment.Description}, {style.Count(Table.Attempted)} replicates" + (Experiment.IsRandom ? Invariant($", seed {Seed}") : "");

    public Evidence EvidenceFor(int component) => new(Experiment.Estimates[component], new(Table[component], weights))
    {
        Size = Experiment.Size,
        DeletesBlocks = Experiment.Samples.Any(sample => sample.Design.Layout is SerialLayout),
        Acceleration = () => Once(ref accelerations, ComputeAccelerations)[component],
        OwnError = () => Experiment.HasStandardErrors ? Once(ref ownErrors, Experiment.StandardErrors)[component] : null,
        ReplicateErrors = () => Once(ref replicateErrors, () => Columns(Passes.StandardErrors(Experiment, Key, 0, Count, LaterOptions())))[component],
        NestedScores = () => Once(ref nestedScores, () => Columns(Passes.NestedScores(Experiment, Key, Count, LaterOptions())))[component],
        Abc = () => Once(ref abcCurves, ComputeAbcCurves)[component],
    };

    // Unlike Lazy, this does not remember an exception, so a cancelled pass can be made again.
    private T Once<T>(ref T? field, Func<T> compute) where T : class => LazyInitializer.EnsureInitialized(ref field, ref gate, compute);

    private double[] ComputeAccelerations() =>
        Array.ConvertAll(Passes.Jackknife(Experiment, Deletions.GroupedLimit, LaterOptions()), sample => sample.Acceleration());

    private AbcCurve[] ComputeAbcCurves() =>
        AbcPass.Run(Experiment, [.. Enumerable.Range(0, Experiment.Width).Select(component => new Spread(Table[component]).Deviation(Table.Count))], LaterOptions());

    private double[][] Columns(double[] values) => [.. Enumerable.Range(0, Experiment.Width).Select(component => Table.Select(values, Experiment.Width, component))];
}
