namespace BootstrapStats;

/// <summary>A test whose replicates are drawn under the null.</summary>
/// <param name="Title">The kind of test and its scheme.</param>
/// <param name="Name">What is tested.</param>
/// <param name="Observed">The test statistic on the data.</param>
/// <param name="CreateReplicator">Writes the test statistic of a replicate.</param>
internal sealed record NullRun(string Title, string Name, double Observed, Func<StreamKey, Replicator> CreateReplicator)
{
    /// <summary>What is resampled, and how. Shards are told apart by it.</summary>
    public BoundSample[] Samples { get; init; } = [];

    public Enumeration? Enumeration { get; init; }

    /// <inheritdoc cref="Scheme.Cases"/>
    public double Cases { get; init; } = double.PositiveInfinity;

    public bool DependsOnReplicateCount { get; init; }

    public IEnumerable<BootstrapWarning> Warnings { get; init; } = [];

    /// <summary>How far rounding may move the statistic.</summary>
    public double Resolution { get; init; }

    /// <summary>Gives, for a run's options, its matching limits at any level.</summary>
    public Func<BootstrapOptions, Func<double, (double Lower, double Upper)>>? Invert { get; init; }

    public NullRun From(Analysis analysis) =>
        this with
        {
            Samples = analysis.Samples,
            Enumeration = analysis.Enumeration,
            Cases = analysis.Cases,
            DependsOnReplicateCount = analysis.DependsOnReplicateCount
        };

    public TestResult Execute(Alternative alternative, BootstrapOptions options)
    {
        Check.Defined(alternative);
        Check.That(
            Observed, !double.IsNaN(Observed), "a number; look for a constant variable or a division by zero",
            "The test statistic on the data");
        (PassHook? hook, options) = (options.Hook, options.WithoutHook());
        return Finish(
            (hook as INullRunHook)?.Take(this, options) ?? Replicates(0, Count(options), options), alternative,
            options);
    }

    public int Count(BootstrapOptions options) => Enumeration?.Count ?? options.Replicates;

    public double[] Replicates(int first, int count, BootstrapOptions options)
    {
        var key = StreamKey.FromSeed(options.Seed!.Value);
        return Engine.Run(
            new(BootstrapStage.Replicates, count, 1, () => CreateReplicator(key)) { First = first }, options);
    }

    private TestResult Finish(double[] values, Alternative alternative, BootstrapOptions options)
    {
        ReplicateTable table = new ReplicateTable(values, 1).RequireEnough(options.Seed, needsSpread: false);
        var distribution =
            new EmpiricalDistribution(table.Ranked(0),
                Enumeration is null ? null : table.Align(Enumeration.Weights(), 0));
        TestResult Extend(int replicates)
        {
            Extension.RequireExtendable(DependsOnReplicateCount);
            BootstrapOptions longer = options.ForLaterPass() with { Replicates = replicates };
            return Finish(
                [.. values, .. Replicates(values.Length, Count(longer) - values.Length, longer)], alternative, longer);
        }

        return new(
            new(Observed, distribution, alternative, Resolution),
            new(Title, Name, options.Seed!.Value, values.Length - distribution.Values.Length,
                [.. Warnings, .. table.WarningsOf(0, hasMoments: false)], Extend,
                Extension.MostReplicates(Cases))
            { LimitsAt = Invert?.Invoke(options) });
    }
}
