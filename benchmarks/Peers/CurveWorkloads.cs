using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Bands for curves, and tests of several groups.</summary>
internal static class CurveWorkloads
{
    public static IEnumerable<Workload> All =>
    [
        new("ROC band of 20,000",
            On(20_000, x => Bootstrap.RocCurve(
                x.Select((score, row) => row % 3 == 0 ? (true, 3 * score) : (false, score)), options: Options)
                .SimultaneousBand()),
            Peer.Python("NumPy sort and counts, scaled up from B = 499", "roc_band")),
        new("permutation of 4 groups of 500",
            On(2000, x => PermutationTest.Groups(x, x.Select((_, row) => row % 4), Options)),
            Peer.Python("SciPy", "permutation_groups")),
    ];
}
