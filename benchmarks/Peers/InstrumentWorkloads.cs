using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>One endogenous predictor, two instruments and four controls. The fit is part of our time.</summary>
internal static class InstrumentWorkloads
{
    private const int Rows = 1289;

    public static IEnumerable<Workload> All =>
    [
        new("instruments, pairs, percentile, n = 1,289",
            On(Data, data => Bootstrap.Run(Fit(data), Resampler.Pairs, Options)["x"].Interval(IntervalMethod.Percentile)),
            Peer.R("R boot with ivreg.fit, scaled up from B = 999", "iv_pairs")) { Floor = Floors.Indices(Rows) },
        new("instruments, wild restricted efficient test, n = 1,289",
            On(Data, data => BootstrapTest.Coefficient(Fit(data), "x", 0, Resampler.Wild(), Options)))
        {
            Floor = Floors.Words(21),
        },
    ];

    private static double[][] Data()
    {
        double[][] columns = [.. Enumerable.Range(1, 8).Select(seed => Lognormal(Rows, seed))];
        columns[1] = [.. columns[1].Select((noise, row) => noise + columns[2][row] + columns[3][row])];
        return columns;
    }

    private static InstrumentalModel Fit(double[][] data) => InstrumentalModel.Fit(
        data[0], [("x", data[1])], [("z1", data[2]), ("z2", data[3])],
        data[4..].Select((column, j) => ($"c{j}", column)).ToArray());
}
