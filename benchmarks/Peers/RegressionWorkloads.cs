using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Six coefficients. The fit and an interval for each coefficient are part of our time.</summary>
internal static class RegressionWorkloads
{
    private const string PairsPercentile = "regression, pairs, percentile, n = 1,289";
    private const string WildPercentile = "regression, wild, percentile, n = 1,289";

    public static IEnumerable<Workload> All =>
    [
        new(PairsPercentile, Intervals(Resampler.Pairs, IntervalMethod.Percentile),
            Peer.Python("NumPy loop", "pairs", 20), Peer.R("R boot", "pairs"), Peer.R("R vcovBS", "vcov_pairs"))
            {
                Floor = Floors.Indices(1289)
            },
        new("regression, pairs, studentized", Intervals(Resampler.Pairs, IntervalMethod.Studentized))
        {
            Baseline = (PairsPercentile, 3),
            Floor = Floors.Indices(1289)
        },
        new(WildPercentile, Intervals(Resampler.Wild(), IntervalMethod.Percentile),
            Peer.Python("NumPy, batches of signs", "wild", 10), Peer.R("R vcovBS", "vcov_wild"))
            {
                Floor = Floors.Words(21)
            },
        new("regression, wild, studentized", Intervals(Resampler.Wild(), IntervalMethod.Studentized))
        {
            Baseline = (WildPercentile, 3),
            Floor = Floors.Words(21)
        },
        new("regression, wild cluster test, n = 28,000, G = 50, B = 99,999",
            On(() => Data(28_000), data => BootstrapTest.Coefficient(
                LinearModel.Fit(data.Y, data.X), "x1", 0,
                Resampler.WildCluster(Enumerable.Range(0, 28_000).Select(row => row % 50)),
                Options with { Replicates = 99_999 })),
            Peer.R("R vcovBS, scaled up from B = 999", "vcov_cluster", 2500)) { Floor = Floors.Words(1, 99_999) },
    ];

    private static (double[] Y, (string, double[])[] X) Data(int n) =>
        (Lognormal(n), [.. Enumerable.Range(1, 5).Select(j => ($"x{j}", Lognormal(n, j + 1)))]);

    private static Func<Action> Intervals(Resampler resampler, IntervalMethod method) => On(() => Data(1289), data =>
    {
        VectorResult result = Bootstrap.Run(LinearModel.Fit(data.Y, data.X), resampler, Options);
        return Enumerable.Range(0, result.Count).Select(j => result[j].Interval(method)).ToArray();
    });
}
