using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Six coefficients at the 0.9 quantile. The fit and their intervals are part of our time.</summary>
internal static class QuantileWorkloads
{
    public static IEnumerable<Workload> All =>
    [
        new("quantile regression, pairs, n = 1,289",
            On(() => Data(1289), data => Bootstrap.Run(QuantileModel.Fit(data.Y, data.X, 0.9), options: Options)
                .Select(coefficient => coefficient.Interval()).ToArray()),
            Peer.R("R boot.rq, preprocessed", "boot_rq", 5)) { Floor = Floors.Indices(1289) },
    ];

    private static (double[] Y, Predictors X) Data(int n) =>
        (Lognormal(n), [.. Enumerable.Range(1, 5).Select(j => ($"x{j}", Lognormal(n, j + 1)))]);
}
