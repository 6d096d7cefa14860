using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Counted data. Making the tally and the default interval are part of our time.</summary>
internal static class TallyWorkloads
{
    private const int Million = 1_000_000;
    private const string FewTrials = "tally: two arms of 10^4 trials";

    public static IEnumerable<Workload> All =>
    [
        new("tally: 99% quantile of 1,000,000",
            On(Million, x => Bootstrap.Run(Tally.Of(x), Statistic.Quantile(0.99), options: Options).Interval()),
            Peer.Python("SciPy, scaled up from B = 49", "quantile_1000000", 2000),
            Peer.Python("NumPy sort and binomial ranks", "order_statistics", 0.5)),
        new("tally: mean of 1,000,000, 95% zeros",
            On(() => Lognormal(Million).Select((x, row) => row % 20 == 0 ? x : 0).ToArray(), x => Mean(x, Options)),
            Peer.Python("SciPy, scaled up from B = 199", "mean_zeros", 300),
            Peer.Python("Numba loop, scaled up from B = 199", "numba_zeros")),
        new("tally: mean of 1,000,000, B = 999", On(Million, x => Mean(x, Options with { Replicates = 999 })),
            Peer.Python("SciPy, scaled up from B = 199", "mean_distinct", 18),
            Peer.Python("Numba loop, scaled up from B = 199", "numba_distinct")),
        new("tally: two arms of 10^9 trials", Arms(1_000_000_000)) { Baseline = (FewTrials, 2) },
        new(FewTrials, Arms(10_000)) { IsListed = false },
    ];

    private static ConfidenceInterval Mean(double[] rows, BootstrapOptions options) =>
        Bootstrap.Run(Tally.Of(rows), Statistic.Mean, options: options).Interval();

    private static Func<Action> Arms(long trials) => On(() => trials, n =>
        Bootstrap.Compare(Tally.Binary(n / 19, n), Tally.Binary(n / 20, n), Statistic.Mean, Options).Interval());
}
