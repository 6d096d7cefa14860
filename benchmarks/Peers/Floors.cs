using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>
/// The least that a workload could cost: making its random numbers on the same engine, and nothing else.
/// </summary>
internal static class Floors
{
    public static Action Indices(int count, int replicates = 9999) => Drawing(replicates, random =>
    {
        for (int left = count; left > 0; left -= ReplicateRandom.BatchSize)
            random.NextBatch(Math.Min(left, ReplicateRandom.BatchSize), count);
    });

    public static Action Words(int count, int replicates = 9999) => Drawing(replicates, random =>
    {
        for (int left = count; left > 0; left -= ReplicateRandom.WordBatchSize)
            random.NextWords(Math.Min(left, ReplicateRandom.WordBatchSize));
    });

    private static Action Drawing(int replicates, Action<ReplicateRandom> draw) =>
        () => Engine.Run(new(BootstrapStage.Replicates, replicates, 0, () =>
        {
            var random = new ReplicateRandom(StreamKey.FromSeed(1));
            return Replicator.From((replicate, _) => draw(random.Start(replicate)));
        }), Options);
}
