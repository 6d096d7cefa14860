using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Six coefficients and 50 clusters of 200 rows. The fit is part of our time.</summary>
internal static class ClusterWorkloads
{
    private const int Rows = 10_000;

    public static IEnumerable<Workload> All =>
    [
        new("regression, CR2, n = 10,000, G = 50",
            On(Data, data => LinearModel.Fit(data.Y, data.X).StandardErrors(CovarianceType.CR2(Labels(50)))),
            Peer.R("R vcovCL", "vcov_cr2")),
        new("regression, wild two-way test, n = 10,000, G = 50 by 21",
            On(Data, data => BootstrapTest.Coefficient(
                LinearModel.Fit(data.Y, data.X), "x1", 0, Resampler.WildTwoWay(Labels(50), Labels(21)), Options))),
    ];

    private static (double[] Y, (string, double[])[] X) Data() =>
        (Lognormal(Rows), [.. Enumerable.Range(1, 5).Select(j => ($"x{j}", Lognormal(Rows, j + 1)))]);

    private static IEnumerable<int> Labels(int count) => Enumerable.Range(0, Rows).Select(row => row % count);
}
