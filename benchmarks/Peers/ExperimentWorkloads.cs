using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>The table of an experiment with two arms, from reading its rows to its p-values.</summary>
internal static class ExperimentWorkloads
{
    private const int Million = 1_000_000;

    public static IEnumerable<Workload> All =>
    [
        new("experiment: 3 metrics of 1,000,000 rows", On(Million, x => Three(x).Run(options: Options)),
            Peer.Python("SciPy, scaled up from B = 19", "experiment")) { IsLong = true },
        new("experiment: the same by step-down",
            On(Million, x => Three(x).Run(PValueAdjustment.Stepdown, options: Options)),
            Peer.Python("SciPy, scaled up from B = 19", "experiment")) { IsLong = true },
        new("experiment: CUPED of 1,000,000 rows",
            On(Million, x => Arms(x).Mean("spend", row => x[row], row => Math.Round(x[row])).Run(options: Options)))
        {
            IsLong = true,
        },
        new("experiment: CUPED of 1,000,000 rows of 100,000 users",
            On(Million, x => Arms(x).WithUnits(row => row % 100_000)
                .Mean("spend", row => x[row], row => Math.Round(x[row])).Run(options: Options))) { IsLong = true },
    ];

    private static Experiment<int, int> Arms(double[] x) =>
        Experiment.Of(Enumerable.Range(0, x.Length), row => row % 2, control: 0);

    private static Experiment<int, int> Three(double[] x) => Arms(x)
        .Mean("conversion", row => x[row] > 5)
        .Mean("revenue", row => x[row] > 5 ? x[row] : 0)
        .Metric("p90", row => x[row], Statistic.Quantile(0.9));
}
