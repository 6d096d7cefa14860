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
        new("experiment: 10 metrics of 200,000 users by step-down, B = 999",
            On(TenColumns, x => Ten(x, (arms, j) => arms.Mean($"metric {j}", row => x[j][row]))
                .Run(PValueAdjustment.Stepdown, options: Options with { Replicates = 999 })),
            Peer.Python("NumPy, counts times columns", "ten_metrics", 3)),
        new("experiment: 10 metrics of 200,000 users with CUPED, B = 999",
            On(TenColumns, x => Ten(x, (arms, j) => arms.Mean($"metric {j}", row => x[j][row], row => x[j + 10][row]))
                .Run(options: Options with { Replicates = 999 })),
            Peer.Python("NumPy, counts times columns", "ten_metrics", 1.5)),
    ];

    /// <summary>Ten metrics, and then a covariate for each.</summary>
    private static double[][] TenColumns()
    {
        double[][] before = [.. Enumerable.Range(0, 10).Select(j => Lognormal(200_000, j))];
        double[] After(double[] own, int j) => [.. own.Zip(Lognormal(own.Length, 10 + j), (x, z) => x + z)];
        return [.. before.Select(After), .. before];
    }

    private static Experiment<int, int> Ten(double[][] x, Func<Experiment<int, int>, int, Experiment<int, int>> add) =>
        Enumerable.Range(0, 10).Aggregate(Arms(x[0]), add);

    private static Experiment<int, int> Arms(double[] x) =>
        Experiment.Of(Enumerable.Range(0, x.Length), row => row % 2, control: 0);

    private static Experiment<int, int> Three(double[] x) => Arms(x)
        .Mean("conversion", row => x[row] > 5)
        .Mean("revenue", row => x[row] > 5 ? x[row] : 0)
        .Metric("p90", row => x[row], Statistic.Quantile(0.9));
}
