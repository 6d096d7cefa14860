namespace BootstrapStats;

/// <summary>
/// What a plan declares itself to be, and shards must agree on. What the caller gave is hashed. What a function or a
/// fitted model does can only be observed, so the identity also holds a few results, which may differ by rounding.
/// </summary>
internal sealed record PlanIdentity(long Seed, int Total, int Width, ulong Data, ulong Scheme, ulong Statistic)
{
    public const int ProbeCount = 8;

    /// <summary>
    /// The estimates, their own standard errors, and a few replicates. Null in the first format, whose hashes are
    /// others.
    /// </summary>
    public double[]? Probes { get; init; }

    /// <summary>Whether some plan could have it. A test under a null probes no standard error.</summary>
    public bool IsWellFormed => Width >= 1 && (Probes is null || Probes.Length == (ProbeCount + 2L) * Width
        || (Width == 1 && Probes.Length == ProbeCount + 1));

    public static PlanIdentity Of(Analysis analysis, Array[] hypothesis, BootstrapOptions options, int total)
    {
        StreamKey key = StreamKey.FromSeed(options.Seed!.Value);
        return new(
            options.Seed.Value, total, analysis.Width, DataOf(analysis.Samples),
            SchemeOf(analysis.Samples, j => analysis.KeyOf(j, key)),
            ContentHash.Of([analysis.Names, new[] { analysis.HasStandardErrors }, .. hypothesis]))
        {
            Probes =
            [
                .. analysis.Estimates,
                .. analysis.HasStandardErrors ? analysis.StandardErrors() : new double[analysis.Width],
                .. Replay(analysis, options, Spaced(0, total)),
            ],
        };
    }

    public static PlanIdentity Of(NullRun test, Array[] hypothesis, BootstrapOptions options, int total)
    {
        StreamKey key = StreamKey.FromSeed(options.Seed!.Value);
        return new(
            options.Seed.Value, total, 1, DataOf(test.Samples), SchemeOf(test.Samples, _ => key),
            ContentHash.Of([new[] { "under the null", test.Name }, .. hypothesis]))
        {
            Probes = [test.Observed, .. Replay(test.CreateReplicator, 1, options, Spaced(0, total))],
        };
    }

    /// <summary>A few replicates from all over a range.</summary>
    public static int[] Spaced(int first, int count) =>
        [.. Enumerable.Range(0, ProbeCount).Select(probe => first + (int)((long)probe * count / ProbeCount))];

    /// <summary>The values of some replicates, with NaN for one that fails.</summary>
    public static double[] Replay(Analysis analysis, BootstrapOptions options, int[] replicates) =>
        Replay(key => analysis.CreateReplicator(key), analysis.Width, options, replicates);

    /// <summary>
    /// Whether rows of results are the same but for rounding, which is judged by their size and by the spread of the
    /// replicates among them.
    /// </summary>
    public static bool Agree(double[] theirs, double[] ours, int width) => theirs.Length == ours.Length
        && Enumerable.Range(0, width).All(component =>
        {
            double[] own = ReplicateTable.Column(ours, width, component);
            double[] finite = [.. own[^ProbeCount..].Where(double.IsFinite).Order()];
            double spread = finite.Length == 0 ? 0 : finite[finite.Length * 3 / 4] - finite[finite.Length / 4];
            return own.Zip(ReplicateTable.Column(theirs, width, component)).All(pair =>
                double.IsFinite(pair.First)
                    ? Math.Abs(pair.First - pair.Second) <= 1e-13 * Math.Abs(pair.First) + 1e-6 * spread
                    : !double.IsFinite(pair.Second));
        });

    /// <summary>Why a shard with this identity cannot join a plan, or null.</summary>
    public string? Difference(PlanIdentity plan) =>
        Data != plan.Data ? "comes from different data"
        : Seed != plan.Seed ? Invariant($"has the seed {Seed}, not {plan.Seed}")
        : Total != plan.Total ? Invariant($"belongs to a run of {Total} replicates, not {plan.Total}")
        : Scheme != plan.Scheme ? "comes from a different scheme"
        : (Statistic, Width) != (plan.Statistic, plan.Width) ? "comes from a different statistic or null hypothesis"
        : Probes is null || Probes.AsSpan().SequenceEqual(plan.Probes) || Agree(Probes, plan.Probes!, Width) ? null
        : "comes from a different statistic or a different scheme: it has the same names, but other results";

    private static ulong DataOf(BoundSample[] samples) => samples.Length > 0
        ? ContentHash.Of([.. samples.SelectMany(sample => sample.Contents)])
        : throw new NotSupportedException("This run does not declare its data, so its shards cannot be told apart.");

    private static ulong SchemeOf(BoundSample[] samples, Func<int, StreamKey> keyOf) =>
        ContentHash.Of([.. samples.SelectMany((sample, j) => sample.Scheme.Form == ResampleForm.Values
            ? sample.Scheme.Identity
            : sample.Scheme.Identity.Append(sample.Weights(keyOf(j), 0)))]);

    private static double[] Replay(
        Func<StreamKey, Replicator> create, int width, BootstrapOptions options, int[] replicates) => Engine.Run(
        new(BootstrapStage.Replicates, replicates.Length, width, () =>
        {
            Replicator own = create(StreamKey.FromSeed(options.Seed!.Value));
            return Replicator.From((probe, values) => own.Compute(replicates[probe], values));
        }),
        options.ForLaterPass() with { CountExceptionsAsFailures = true, Progress = null });
}
