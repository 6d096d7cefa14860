namespace BootstrapStats;

/// <summary>The main pass of a <see cref="BootstrapRun"/>.</summary>
internal sealed class AnalysisPass(Analysis analysis, BootstrapOptions options, params Array[] hypothesis)
    : PlannedPass(options, analysis.Enumeration?.Count ?? options.Replicates, analysis.Width)
{
    /// <summary>Beyond this many values, a second number for each would cost the merge more than it saves.</summary>
    private const long MostPrepared = 100_000_000;

    private PreparedPass? prepared;

    private PreparedPass Prepared => LazyInitializer.EnsureInitialized(ref prepared, () => new(analysis, Options));

    public override (double[] Values, double[]? Extras) Run(int first, int count, bool prepareInterval)
    {
        var key = StreamKey.FromSeed(Options.Seed!.Value);
        (double[] values, double[]? errors) = Passes.Run(analysis, key, first, count, Options);
        prepareInterval &= (long)Count * Width <= MostPrepared;
        return (values, prepareInterval ? errors ?? Prepared.Run(key, first, count, Count, Options) : null);
    }

    public override string? Difference(BootstrapShard shard) => shard.Identity.Probes is null
        ? FirstFormat.Difference(shard, Identity, analysis, Options)
        : base.Difference(shard);

    public BootstrapRun Finish(JoinedShards shards) => Prepared.Finish(shards.Values, shards.Extras, Options);

    protected override PlanIdentity Identify() => PlanIdentity.Of(analysis, hypothesis, Options, Count);
}
