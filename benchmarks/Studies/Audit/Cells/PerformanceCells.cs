using static BootstrapStats.Benchmarks.Audit.Functions;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Latencies and throughput: far quantiles, coarse clocks and runs that drift.</summary>
internal static class PerformanceCells
{
    public static Cell[] All =>
    [
        One("p90, exponential", 20, Math.Log(10), Exponentials(), Quantile(0.9)),
        One("p95, lognormal 1", 100, Math.Exp(Z(0.95)), Lognormals(1), Quantile(0.95)),
        One("p99, lognormal 1", 150, Math.Exp(Z(0.99)), Lognormals(1), Quantile(0.99)),
        One("p99, lognormal 1", 300, Math.Exp(Z(0.99)), Lognormals(1), Quantile(0.99)),
        One("p99, lognormal 1", 1000, Math.Exp(Z(0.99)), Lognormals(1), Quantile(0.99)),
        One("p99.9, Pareto 2.5", 5000, Math.Pow(1000, 1 / 2.5), Paretos(2.5), Quantile(0.999)).OneIn(5),
        One("p95 fn, exponential", 100, Math.Log(20), Exponentials(), QuantileFn(0.95)),
        One("p99 fn, lognormal 1", 200, Math.Exp(Z(0.99)), Lognormals(1), QuantileFn(0.99)).OneIn(2),
        Two("p99 difference", 200, 1000, Math.Log(100) / 5, Exponentials(1.2), Exponentials(), Quantile(0.99)),
        Two("p95 difference", 300, 300, Math.Log(20) / 5, Exponentials(1.2), Exponentials(), Quantile(0.95)),
        Two("p95 difference fn", 50, 50, Math.Log(20), Exponentials(2), Exponentials(), QuantileFn(0.95)),
        One("tied median", 40, 10, Ticks(10.3, 0.2), Median),
        One("tied median", 500, 10, Ticks(10.4, 0.3), Median),
        One("tied median fn", 41, 5, Ticks(5.2, 0.4), MedianFn),
        Two("tied median difference", 60, 60, 1, Ticks(11.2, 0.2), Ticks(10.3, 0.2), Median),
        Two("speed-up", 10, 10, 1.3, Lognormals(0.5, 1.3), Lognormals(0.5), Mean, Contrast.Ratio),
        One("geometric mean fn, lognormal 0.5", 12, 1.2, Lognormals(0.5, 1.2), GeometricMeanFn),
        One("IQR fn, exponential", 60, Math.Log(3), Exponentials(), IqrFn),
        One("mean, Pareto 2.5", 100, 2.5 / 1.5, Paretos(2.5), Mean),
        One("mean, AR .5, automatic blocks", 200, 0, Ar(0.5), Mean, Resampler.Block()).Unbounded(),
        One("median, AR .7, automatic stationary", 300, 0, Ar(0.7), Median, Resampler.Stationary()),
        One("median fn, AR .3, blocks of 5", 100, 0, Ar(0.3), MedianFn, Resampler.Block(5)).OneIn(2),
        ClusteredMean("mean by process", Clusters.Equal(5, 20), 0.5),
    ];
}
