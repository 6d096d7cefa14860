namespace BootstrapStats;

/// <summary>What is left of a stream once it has gone by.</summary>
internal sealed class StreamExperiment(string name, double estimate, long rows, long dropped, bool isKeyed, int unitsSeen) : Experiment
{
    /// <summary>Distinct rows or keys are counted up to here.</summary>
    public const int FewestUnits = 15;

    public override string[] Names { get; } = [name];

    public override double[] Estimates { get; } = [estimate];

    public override string Description => Invariant($"Poisson stream{(isKeyed ? " by key" : "")}, n = {rows}");

    public override SampleSize? Size => !isKeyed && (int)Math.Min(rows, int.MaxValue) is var count ? new(count, count - 1) : null;

    public override IEnumerable<BootstrapWarning> Warnings
    {
        get
        {
            if (dropped > 0)
                yield return RowOrigin.Dropped(dropped, rows + dropped, "the stream");
            if (unitsSeen < FewestUnits)
                yield return new(WarningCode.SmallSample, Invariant($"The stream has only {unitsSeen} {(isKeyed ? "keys" : "rows")}, so intervals may be too narrow. Use more data, or Bootstrap.Run."));
        }
    }

    public override long DroppedCount => dropped;

    public override bool HasJackknife => false;

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false) => throw Gone();

    public override JackknifePlan PlanJackknife(int limit) => throw Gone();

    public override Func<int, Experiment?> CreateNester(StreamKey key) => throw Gone();

    private static InvalidOperationException Gone() =>
        new("This method needs the rows again, and a stream is read only once. Use the default interval, or Percentile, BC, Basic or Normal.");
}
