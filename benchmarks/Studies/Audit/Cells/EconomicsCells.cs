using static BootstrapStats.Benchmarks.Audit.Functions;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Benchmarks.Audit.Regressions;
using static BootstrapStats.Resampler;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Incomes, policies tried in a few places, and regressions that a few rows decide.</summary>
internal static class EconomicsCells
{
    public static Cell[] All =>
    [
        One("mean, lognormal 1.25", 10, LognormalMean(1.25), Lognormals(1.25), Mean),
        One("mean fn, lognormal 1.5", 20, LognormalMean(1.5), Lognormals(1.5), MeanFn),
        One("mean, lognormal 1.5", 30, LognormalMean(1.5), Lognormals(1.5), Mean),
        One("mean, Pareto 2.5", 25, 2.5 / 1.5, Paretos(2.5), Mean),
        One("mean, lognormal 1.5", 50, LognormalMean(1.5), Lognormals(1.5), Mean),
        One("mean, lognormal 1.5", 1000, LognormalMean(1.5), Lognormals(1.5), Mean),
        One("mean fn, lognormal 1", 40, LognormalMean(1), Lognormals(1), MeanFn),
        One("log mean fn, lognormal 1", 100, 0.5, Lognormals(1), LogMeanFn),
        One("sum, Pareto 2.5", 25, 25 * 2.5 / 1.5, Paretos(2.5), Sum),
        Two("difference, lognormal 1", 15, 300, 0, Lognormals(1), Lognormals(1), Mean),
        One("correlation 0, lognormal 1", 50, 0, Both(Lognormals(1), Lognormals(1)), Correlation),
        One("Gini fn, lognormal 0.8", 60, LognormalGini(0.8), Lognormals(0.8), GiniFn).OneIn(2),
        One("Gini fn, Pareto 3", 100, 0.2, Paretos(3), GiniFn).OneIn(4),
        Treated("wild cluster", 2, Clusters.Equal(30, 10), labels => WildCluster(labels)),
        Treated("wild cluster", 4, Clusters.Equal(30, 10), labels => WildCluster(labels)),
        Treated("wild cluster", 8, Clusters.Equal(30, 10), labels => WildCluster(labels)),
        Treated("pairs by cluster", 2, Clusters.Equal(30, 10), Cluster).OneIn(2),
        Treated("pairs by cluster", 4, Clusters.Equal(30, 10), Cluster).OneIn(2),
        Treated("pairs by cluster", 8, Clusters.Equal(30, 10), Cluster).OneIn(2),
        ClusteredSlope("slope, wild cluster", Clusters.Equal(8, 20), labels => WildCluster(labels)).Unbounded(),
        ClusteredSlope("slope, wild cluster, unequal", Clusters.Unequal(30, 2, 100), labels => WildCluster(labels)),
        ClusteredSlope("slope, pairs by cluster, unequal", Clusters.Unequal(12, 3, 60), Cluster),
        Slope("slope, wild", 100, Normals(), Normals(), _ => 1, Wild()),
        Slope("high leverage, wild", 50, Lognormals(1), Normals(), x => x, Wild()),
        Slope("high leverage, pairs", 50, Lognormals(1), Normals(), x => x, Pairs),
        Slope("dummy in 4 rows, wild", 100, Dummy(4), Normals(), x => 1 + 2 * x, Wild()),
        Slope("dummy in 6 rows, pairs", 100, Dummy(6), Normals(), x => 1 + 2 * x, Pairs),
        Slope("slope, AR .7 errors, stationary", 200, Ar(0.7), Ar(0.7), _ => 1, Stationary()).Unbounded(),
        SlopeRatio("ratio of slopes, weak", 100, 0.15),
        SlopeRatio("ratio of slopes, strong", 100, 0.8),
        One("cost per effect, weak", 50, 4, Both(Exponentials(), Normals(0.25)), RatioOfSums),
        One("cost per effect fn, weak", 50, 4, Both(Exponentials(), Normals(0.25)), RatioFn),
    ];
}
