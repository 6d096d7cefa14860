using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Censored times, with the default interval.</summary>
internal static class SurvivalWorkloads
{
    public static IEnumerable<Workload> All =>
    [
        new("survival at a time, n = 10,000",
            On(Lives, rows => Bootstrap.Run(rows, Statistic.SurvivalAt(1), options: Options).Interval()),
            Peer.R("R censboot, scaled up from B = 199", "censboot", 100)),
    ];

    private static (double, bool)[] Lives() => [.. Lognormal(10_000).Select((time, row) => (time, row % 3 > 0))];
}
