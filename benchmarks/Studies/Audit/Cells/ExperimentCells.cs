using static BootstrapStats.Benchmarks.Audit.Functions;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Contrast;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>A/B tests. Expected counts are not whole, since a truth that a sample can equal flatters it.</summary>
internal static class ExperimentCells
{
    public static Cell[] All =>
    [
        Share("share", 100, 0.0107),
        Share("share", 500, 0.0047),
        Share("share", 1000, 0.0054),
        Share("share", 10_000, 0.00037).OneIn(4),
        Share("share fn", 200, 0.0113, MeanFn),
        Shares("share difference", 1000, 0.0523, 1000, 0.0417, Difference),
        Shares("share difference", 500, 0.0046, 500, 0.0023, Difference),
        Shares("share difference", 50, 0.027, 2000, 0.0213, Difference),
        Shares("share difference", 5000, 0.0103, 200, 0.0117, Difference).OneIn(4),
        Shares("share difference fn", 40, 0.043, 400, 0.031, Difference, MeanFn),
        Shares("share ratio", 500, 0.0067, 500, 0.0033, Ratio),
        Shares("share ratio", 60, 0.023, 1500, 0.0171, Ratio),
        Shares("share ratio fn", 200, 0.033, 200, 0.021, Ratio, MeanFn),
        Shares("share lift", 2000, 0.0331, 2000, 0.0293, RelativeChange).OneIn(2),
        Shares("share lift", 1000, 0.0213, 100, 0.0167, RelativeChange),
        ClusteredShare("share by user", Clusters.Unequal(100, 1, 20), 0.0123, 0.1),
        ClusteredShare("share by store", Clusters.Equal(20, 25), 0.0073, 0.02),
        One("revenue, 5% buy", 200, 0.05, Revenue(0.05, 1), Mean).Unbounded(least: 0),
        One("revenue, 2% buy", 5000, 0.02, Revenue(0.02, 1.2), Mean).OneIn(4),
        One("revenue fn, 10% buy", 100, 0.1, Revenue(0.1, 1), MeanFn),
        Two("revenue difference", 100, 1000, 0.01, Revenue(0.06, 1), Revenue(0.05, 1), Mean),
        Two("revenue lift", 1000, 1000, 0.2, Revenue(0.06, 1), Revenue(0.05, 1), Mean, RelativeChange),
        Two("revenue lift fn", 200, 200, 0.2, Revenue(0.12, 1), Revenue(0.1, 1), MeanFn, RelativeChange),
        Two("profit lift, weak baseline", 100, 100, 1, Normals(0.3), Normals(0.15), Mean, RelativeChange),
        One("revenue per session", 300, 0.1 / 2.5, Both(Revenue(0.1, 1), Counts(2.5)), RatioOfSums),
    ];
}
