namespace BootstrapStats;

/// <summary>What is left of a stream once it has gone by.</summary>
internal sealed class StreamExperiment(string name, double estimate, long rows, long dropped, bool isKeyed) : Experiment
{
    public override string[] Names { get; } = [name];

    public override double[] Estimates { get; } = [estimate];

    public override string Description => Invariant($"Poisson stream{(isKeyed ? " by key" : "")}, n = {rows}");

    public override SampleSize? Size => !isKeyed && (int)Math.Min(rows, int.MaxValue) is var count ? new(count, count - 1) : null;

    public override IEnumerable<BootstrapWarning> Warnings => dropped == 0 ? [] : [RowOrigin.Dropped(dropped, rows + dropped, "the stream")];

    public override bool HasJackknife => false;

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false) => throw Gone();

    public override JackknifePlan PlanJackknife(int limit) => throw Gone();

    public override Func<int, Experiment?> CreateNester(StreamKey key) => throw Gone();

    private static InvalidOperationException Gone() =>
        new("This method needs the rows again, and a stream is read only once. Use the default interval, or Percentile, BC, Basic or Normal.");
}
