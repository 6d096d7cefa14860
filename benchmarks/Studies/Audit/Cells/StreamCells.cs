using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>
/// Data that is read once: short, skewed, mostly zero, of few keys, or too long for its units to be held.
/// </summary>
internal static class StreamCells
{
    public static Cell[] All =>
    [
        Rows("exponential mean", 20, 1, Exponentials(), Mean),
        Rows("lognormal mean", 50, LognormalMean(1), Lognormals(1), Mean),
        Rows("exponential variance", 40, 1, Exponentials(), Variance),
        Rows("correlation", 20, 0.6, Correlated(0.6), Correlation),
        Rows("share at 0.0047", 500, 0.0047, Events(0.0047), Mean).As(CellKind.Share),
        Rows("revenue, 0.1% buy", 20_000, 0.001, Revenue(0.001, 1), Mean).OneIn(4),
        Rows("lognormal mean, sigma 2.5", 20_000, LognormalMean(2.5), Lognormals(2.5), Mean).OneIn(4),
        Rows("ratio, weak denominator", 50, 1 / 0.3, Both(Normals(mean: 1), Normals(mean: 0.3)), RatioOfSums),
        Keys("mean", Clusters.Unequal(16, 2, 40), 0, (keys, random) => keys.Normals(random, 0.3)),
        Keys("share at 0.0123", Clusters.Unequal(100, 1, 20), 0.0123,
            (keys, random) => keys.Events(random, 0.0123, 0.1)).As(CellKind.Share),
    ];

    private static Cell Rows<T>(string name, int n, double truth, Population<T> data, Statistic<T> statistic) =>
        new($"{name}, {n}", n, truth, (random, options) =>
        {
            StreamAccumulator<T> stream = Bootstrap.Accumulator(statistic, options);
            stream.Add(data(random, n));
            return stream.Result();
        });

    private static Cell Keys(string name, Clusters keys, double truth, Func<Clusters, Random, double[]> data) =>
        new($"{name}, {keys.Count} keys", keys.Count, truth, (random, options) => Bootstrap.Stream(
            data(keys, random).Zip(keys.Labels), row => row.First, row => row.Second, Mean, options));
}
