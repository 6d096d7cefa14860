using static BootstrapStats.Benchmarks.Audit.Functions;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Small samples, litters, counts and fold changes.</summary>
internal static class BiologyCells
{
    public static Cell[] All =>
    [
        One("mean, lognormal 0.5", 10, LognormalMean(0.5), Lognormals(0.5), Mean),
        One("mean fn, exponential", 15, 1, Exponentials(), MeanFn),
        One("mean, Poisson(0.13)", 20, 0.13, Counts(0.13), Mean),
        One("median, Poisson(3)", 25, 3, Counts(3), Median),
        One("variance, exponential", 50, 1, Exponentials(), Variance),
        One("variance fn, exponential", 50, 1, Exponentials(), VarianceFn),
        One("variance, geometric counts", 40, 1.5 * 2.5, LongCounts(1.5), Variance),
        One("variance fn, normal", 20, 1, Normals(), VarianceFn),
        One("variance, normal", 10, 1, Normals(), Variance),
        One("SD, normal", 10, 1, Normals(), StandardDeviation),
        One("CV fn, lognormal 0.5", 30, Math.Sqrt(Math.Exp(0.25) - 1), Lognormals(0.5), VariationFn),
        One("geometric mean fn, lognormal 1.5", 40, 1, Lognormals(1.5), GeometricMeanFn),
        One("correlation .8", 12, 0.8, Correlated(0.8), Correlation),
        One("correlation fn .5", 20, 0.5, Correlated(0.5), CorrelationFn),
        Share("prevalence", 15, 0.083),
        Shares("risk ratio", 40, 0.17, 40, 0.06, Contrast.Ratio),
        Two("fold change fn", 12, 12, 2, Lognormals(1, 2), Lognormals(1), MeanFn, Contrast.Ratio),
        Two("ratio, weak control", 20, 20, 2.5, Normals(1.0), Normals(0.4), Mean, Contrast.Ratio),
        ClusteredMean("mean by site, unequal", Clusters.Unequal(10, 2, 80), 0.3),
        ClusteredMean("mean fn by litter", Clusters.Equal(8, 6), 0.4, MeanFn),
    ];
}
