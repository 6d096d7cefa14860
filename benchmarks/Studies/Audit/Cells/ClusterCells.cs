using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Benchmarks.Audit.Regressions;
using static BootstrapStats.Resampler;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Clusters that are unequal, seldom treated, or crossed with others.</summary>
internal static class ClusterCells
{
    public static Cell[] All =>
    [
        ClusteredSlope("jackknife, unequal", Clusters.Unequal(30, 2, 100), labels => WildClusterJackknife(labels)),
        Treated("jackknife", 8, Clusters.Equal(30, 10), labels => WildClusterJackknife(labels)),
        Treated("subclusters", 2, Clusters.Equal(30, 10), Halves),
        Treated("subclusters", 8, Clusters.Equal(30, 10), Halves),
        TwoWay(30, 30, 1).OneIn(2),
        TwoWay(30, 30, 0).OneIn(2),
        TwoWay(40, 10, 1),
    ];

    private static Resampler Halves(int[] labels) => WildSubcluster(labels, labels.Select((_, row) => row % 2));

    /// <summary>The predictor and the error each have a part for the store, the week and the row.</summary>
    private static Cell TwoWay(int stores, int weeks, double shared) =>
        new($"two-way, {stores} by {weeks}, shared {shared}", Math.Min(stores, weeks), 1, (random, options) =>
        {
            IEnumerable<int> rows = Enumerable.Range(0, stores * weeks);
            double[] Draw()
            {
                (double[] store, double[] week) = (Normals()(random, stores), Normals()(random, weeks));
                return [.. rows.Select(row => shared * (store[row / weeks] + week[row % weeks]) + Gauss(random))];
            }

            double[] x = Draw();
            return Bootstrap.Run(
                LinearModel.Fit(x.Zip(Draw(), (value, error) => value + error), [("x", x)]),
                WildTwoWay(rows.Select(row => row / weeks), rows.Select(row => row % weeks)), options)["x"];
        });
}
