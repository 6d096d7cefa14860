using MathNet.Numerics.Statistics;
using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>One sample of independent values.</summary>
internal static class CoreWorkloads
{
    public static IEnumerable<Workload> All =>
    [
        new("mean, BCa, n = 10,000", On(10_000, x => MeanBCa(x, Options)),
            Peer.Python("SciPy", "mean_bca_10000", 18), Peer.R("R boot", "mean_bca_10000"),
            Peer.CSharp("plain C# loop, percentile", "plain loop, mean"),
            Peer.CSharp("ourselves on one thread", "one thread", 1.8))
        {
            Floor = Floors.Indices(10_000),
            FirstCallPeer = Peer.Python("SciPy", "mean_bca_10000", 3),
        },
        new("mean, default interval, n = 10,000",
            On(10_000, x => Bootstrap.Run(x, Statistic.Mean, options: Options).Interval()),
            Peer.Python("SciPy", "mean_bca_10000", 14), Peer.Python("Numba loop, percentile", "numba_10000")),
        new("mean, BCa, n = 25", On(25, x => MeanBCa(x, Options)), Peer.Python("SciPy", "mean_bca_25", 7),
            Peer.R("R boot", "mean_bca_25")) { Floor = Floors.Indices(25) },
        new("mean, percentile, n = 1,000,000, B = 199",
            On(1_000_000,
                x => Bootstrap.Run(x, Statistic.Mean, options: Options with { Replicates = 199 })
                    .Interval(IntervalMethod.Percentile)),
            Peer.Python("SciPy", "mean_1000000", 14)) { Floor = Floors.Indices(1_000_000, 199) },
        new("median, percentile, n = 10,000",
            On(10_000, x => Bootstrap.Run(x, Statistic.Median, options: Options).Interval(IntervalMethod.Percentile)),
            Peer.Python("SciPy", "median_10000", 35), Peer.R("R boot", "median_10000"),
            Peer.CSharp("plain C# loop", "plain loop, median")) { Floor = Floors.Indices(10_000) },
        new("x => x.Average(), percentile, n = 10,000",
            On(10_000, x => Bootstrap.Run(x, s => s.Average(), options: Options).Interval(IntervalMethod.Percentile)),
            Peer.CSharp("plain C# loop", "plain loop, mean", 12)) { Floor = Floors.Indices(10_000) },
        new("one thread", On(10_000, x => MeanBCa(x, Options with { MaxDegreeOfParallelism = 1 })))
        {
            IsListed = false
        },
        new("plain loop, mean", On(10_000, x => PlainLoop(x, ArrayStatistics.Mean))) { IsListed = false },
        new("plain loop, median", On(10_000, x => PlainLoop(x, ArrayStatistics.MedianInplace))) { IsListed = false },
    ];

    private static ConfidenceInterval MeanBCa(double[] data, BootstrapOptions options) =>
        Bootstrap.Run(data, Statistic.Mean, options: options).Interval(IntervalMethod.BCa);

    /// <summary>
    /// What a careful C# programmer writes without a library: a seeded generator for each replicate, and a buffer for
    /// each thread.
    /// </summary>
    private static (double, double) PlainLoop(double[] data, Func<double[], double> statistic)
    {
        double[] replicates = new double[Options.Replicates];
        Parallel.For(
            0, replicates.Length, new() { MaxDegreeOfParallelism = 2 }, () => new double[data.Length],
            (b, _, resample) =>
            {
                var random = new Random(b);
                for (int i = 0; i < resample.Length; i++)
                    resample[i] = data[random.Next(data.Length)];
                replicates[b] = statistic(resample);
                return resample;
            }, _ => { });
        return (ArrayStatistics.QuantileInplace(replicates, 0.025), ArrayStatistics.QuantileInplace(replicates, 0.975));
    }
}
