using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Two samples, and clusters.</summary>
internal static class DesignWorkloads
{
    public static IEnumerable<Workload> All =>
    [
        new("difference in means, BCa, 2 x 5,000",
            On(TwoSamples,
                x => Bootstrap.Compare(x.First, x.Second, Statistic.Mean, Options).Interval(IntervalMethod.BCa)),
            Peer.Python("SciPy", "difference_bca", 18))
            {
                Floor = Floors.Indices(10_000)
            },
        new("permutation test of means, 2 x 5,000",
            On(TwoSamples, x => PermutationTest.Independent(x.First, x.Second, Statistic.Mean, options: Options)),
            Peer.Python("SciPy", "permutation", 10)) { Floor = Floors.Words(1250) },
        new("mean, default interval, 100 clusters of 1,000, B = 999,999", Clusters(1000),
            Peer.CSharp("ourselves on 100 clusters of 10", "small clusters")),
        new("small clusters", Clusters(10)) { IsListed = false },
    ];

    private static (double[] First, double[] Second) TwoSamples() => (Lognormal(5000), Lognormal(5000, 2));

    private static Func<Action> Clusters(int size) => On(100 * size, x => Bootstrap.Run(
        x, Statistic.Mean, Resampler.Cluster(Enumerable.Range(0, x.Length).Select(row => row % 100)),
        Options with { Replicates = 999_999 }).Interval());
}
