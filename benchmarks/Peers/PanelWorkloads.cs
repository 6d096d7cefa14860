using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Neither factor is nested in the clusters. Reading the labels and the fit are part of our time.</summary>
internal static class PanelWorkloads
{
    private const int Rows = 1_000_000;

    public static IEnumerable<Workload> All =>
    [
        new("absorbed factors, wild cluster test, n = 1,000,000, G = 50",
            On(Data, data => BootstrapTest.Coefficient(
                LinearModel.Fit(
                    data.Y, [("x1", data.X1), ("x2", data.X2)],
                    new() { Absorb = [Factor.Of("store", data.Stores), Factor.Of("week", data.Weeks)] }),
                "x1", 0, Resampler.WildCluster(data.Clusters), Options)),
            Peer.R("fixest, the fit alone", "fixest", 1 / 3.0)) { ReportsMemory = true },
    ];

    private static (double[] Y, double[] X1, double[] X2, int[] Stores, int[] Weeks, int[] Clusters) Data() =>
        (Lognormal(Rows), Lognormal(Rows, 2), Lognormal(Rows, 3), Levels(10_000), Levels(20), Levels(50));

    private static int[] Levels(int count)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, Rows).Select(_ => random.Next(count))];
    }
}
