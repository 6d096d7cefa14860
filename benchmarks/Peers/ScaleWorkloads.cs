using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Growing data: in memory, and as a stream.</summary>
internal static class ScaleWorkloads
{
    private const double StreamDraws = 50e6 * 999, SciPyDraws = 1e6 * 199;

    public static IEnumerable<Workload> All =>
    [
        .. new[] { 10_000, 100_000, 1_000_000, 10_000_000 }.Select(n => new Workload(
            $"scale: mean, default interval, n = {n:N0}, B = 99",
            On(n, x => Bootstrap.Run(x, Statistic.Mean, options: Options with { Replicates = 99 }).Interval()))
            {
                ReportsMemory = true
            }),
        new("stream of 50,000,000, B = 999, heap limited to 128 MB",
            On(() => Values(50_000_000),
                values => Bootstrap.Stream(values, Statistic.Mean, Options with { Replicates = 999 }).Interval()),
            new Peer(
                "SciPy's mean at n = 1,000,000, scaled to as many draws",
                () => Peer.Python("", "mean_1000000").Measure() * StreamDraws / SciPyDraws, 25))
        {
            HeapLimit = 128 << 20,
            IsLong = true,
        },
    ];

    private static IEnumerable<double> Values(int count)
    {
        // A cheap sequence, since SciPy's time leaves out the making of its data.
        for (int i = 0; i < count; i++)
            yield return (uint)i * 2654435761u / (double)uint.MaxValue;
    }
}
