using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Metrics of models, with the default interval.</summary>
internal static class MetricWorkloads
{
    public static IEnumerable<Workload> All =>
    [
        new("AUC of 20,000",
            On(Scores, rows => Bootstrap.Run(rows, Statistic.Auc, options: Options).Interval()),
            Peer.Python("NumPy loop, one sort and counts", "auc_counts", 6)),
    ];

    private static (bool, double)[] Scores() =>
        [.. Lognormal(20_000).Select((x, row) => row % 3 == 0 ? (true, 4 * x) : (false, x))];
}
