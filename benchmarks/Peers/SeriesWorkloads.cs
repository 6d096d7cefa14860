using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Blocks of 20 from 10,000 values.</summary>
internal static class SeriesWorkloads
{
    public static IEnumerable<Workload> All =>
    [
        Mean("stationary", Resampler.Stationary(20), 35),
        Mean("moving", Resampler.MovingBlock(20), 100),
        new("x => x.Average(), stationary blocks",
            On(10_000,
                x => Bootstrap.Run(x, s => s.Average(), Resampler.Stationary(20), Options)
                    .Interval(IntervalMethod.Percentile)))
            {
                Floor = Floors.Words(750)
            },
    ];

    private static Workload Mean(string scheme, DataResampler resampler, double target) => new(
        $"mean, {scheme} blocks of 20, percentile, n = 10,000",
        On(10_000, x => Bootstrap.Run(x, Statistic.Mean, resampler, Options).Interval(IntervalMethod.Percentile)),
        Peer.Python("SciPy's iid mean with BCa", "mean_bca_10000", target),
        Peer.R("R tsbootstrap", "tseries_" + scheme), Peer.R("R tsboot, scaled up from B = 999", "tsboot_" + scheme))
    {
        Floor = scheme == "moving" ? Floors.Indices(500) : Floors.Words(750),
    };
}
