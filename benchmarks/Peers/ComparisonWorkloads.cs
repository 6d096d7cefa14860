using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>The best of many models.</summary>
internal static class ComparisonWorkloads
{
    private const int Rows = 2500;

    public static IEnumerable<Workload> All =>
    [
        new("SPA, 100 models, stationary blocks of 20, n = 2,500",
            On(Data, data =>
                ModelComparison.BeatsBenchmark(data[0].Losses, data[1..], Resampler.Stationary(20), Options)),
            Peer.Python("NumPy loop over counts", "spa_counts", 15)),
    ];

    private static (string Name, double[] Losses)[] Data() =>
        [.. Enumerable.Range(0, 101).Select(seed => ($"m{seed}", Lognormal(Rows, seed)))];
}
