namespace BootstrapStats;

/// <summary>A test whose replicates are drawn under the null.</summary>
/// <param name="Title">The kind of test and its scheme.</param>
/// <param name="Name">What is tested.</param>
/// <param name="Observed">The test statistic on the data.</param>
/// <param name="CreateReplicator">Writes the test statistic of a replicate.</param>
internal sealed record NullRun(string Title, string Name, double Observed, Func<StreamKey, Replicator> CreateReplicator)
{
    public Enumeration? Enumeration { get; init; }

    /// <inheritdoc cref="Design.Cases"/>
    public double Cases { get; init; } = double.PositiveInfinity;

    public bool DependsOnReplicateCount { get; init; }

    public IEnumerable<BootstrapWarning> Warnings { get; init; } = [];

    /// <inheritdoc cref="NullComparison.Rounding"/>
    public double Rounding { get; init; }

    /// <summary>The same as a share of the range of the replicates, for when the statistic's units are not known.</summary>
    public double RelativeRounding { get; init; }

    /// <summary>Gives, for a run's options, its matching limits at any level.</summary>
    public Func<BootstrapOptions, Func<double, (double Lower, double Upper)>>? Invert { get; init; }

    public NullRun From(Experiment experiment) =>
        this with { Enumeration = experiment.Enumeration, Cases = experiment.Cases, DependsOnReplicateCount = experiment.DependsOnReplicateCount };

    public TestResult Execute(Alternative alternative, BootstrapOptions options)
    {
        Check.Defined(alternative);
        Check.That(Observed, double.IsFinite(Observed), "finite; look for a constant variable or a division by zero", "The test statistic on the data");
        return Continue([], alternative, options);
    }

    private TestResult Continue(double[] earlier, Alternative alternative, BootstrapOptions options)
    {
        var key = StreamKey.FromSeed(options.Seed!.Value);
        var job = new Job(BootstrapStage.Replicates, (Enumeration?.Count ?? options.Replicates) - earlier.Length, 1, () => CreateReplicator(key)) { First = earlier.Length };
        double[] values = [.. earlier, .. Engine.Run(job, options)];
        ReplicateTable table = new ReplicateTable(values, 1).RequireEnough(options.Seed);
        var distribution = new Distribution(table[0], Enumeration is null ? null : table.Select(Enumeration.Weights(), 1, 0));
        TestResult Extend(int replicates)
        {
            Extension.RequireExtendable(DependsOnReplicateCount);
            return Continue(values, alternative, options.ForLaterPass() with { Replicates = replicates });
        }

        return new(
            new(Observed, distribution, alternative, Rounding + RelativeRounding * (distribution.Spread.Max - distribution.Spread.Min)),
            new(Title, Name, options.Seed.Value, table.Failed.Length, [.. Warnings, .. table.Warnings], Extend, Extension.MostReplicates(Cases)) { LimitsAt = Invert?.Invoke(options) });
    }
}
