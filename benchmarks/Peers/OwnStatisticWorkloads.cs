using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>
/// Functions of means and of sorted values, built in and as a user writes them, with default intervals.
/// </summary>
internal static class OwnStatisticWorkloads
{
    private static readonly Statistic<double> Skewness = Statistic.OfMeans<double>(
        [x => x, x => x * x, x => x * x * x],
        m => (m[2] - 3 * m[0] * m[1] + 2 * m[0] * m[0] * m[0]) / Math.Pow(m[1] - m[0] * m[0], 1.5));

    private static readonly Statistic<double> Gini = Statistic.OfSorted(x =>
    {
        double ranked = 0, sum = 0;
        for (int i = 0; i < x.Length; i++)
            (ranked, sum) = (ranked + (2 * i + 1 - x.Length) * x[i], sum + x[i]);
        return ranked / (x.Length * sum);
    });

    private static readonly VectorStatistic<double[]> Means =
        Statistic.OfMeans(Enumerable.Range(0, 50).Select(Func<double[], double> (j) => row => row[j]), m => m);

    public static IEnumerable<Workload> All =>
    [
        Default("standard deviation", 10_000, Statistic.StandardDeviation, "deviation", 14),
        Default("skewness through OfMeans", 500, Skewness, "skewness", 4),
        Default("skewness through OfMeans", 10_000, Skewness, "skewness", 11),
        Default("Gini", 10_000, Statistic.Gini, "gini", 7),
        Default("Gini through OfSorted", 500, Gini, "gini", 1.2),
        Default("Gini through OfSorted", 10_000, Gini, "gini", 5),
        new("50 means through OfMeans, printed, n = 10,000, B = 999",
            On(() => Lognormal(50 * 10_000).Chunk(50).ToArray(),
                rows => Bootstrap.Run(rows, Means, Options with { Replicates = 999 }).ToString()),
            Peer.Python("NumPy, counts times columns", "fifty_means", 1)),
        Default("skewness", 10_000, Statistic.Skewness, "skewness"),
        Default("kurtosis", 10_000, Statistic.Kurtosis, "kurtosis"),
        Default("geometric mean", 10_000, Statistic.GeometricMean, "geometric"),
        Default("coefficient of variation", 10_000, Statistic.CoefficientOfVariation, "variation"),
        Default("winsorized mean", 10_000, Statistic.WinsorizedMean(0.05), "winsorized"),
        Default("tail mean", 10_000, Statistic.TailMean(0.95), "tail"),
        Default("interquartile range", 10_000, Statistic.InterquartileRange, "iqr"),
        Default("median absolute deviation", 10_000, Statistic.MedianAbsoluteDeviation, "mad"),
        new("Cohen's kappa, default interval, n = 10,000",
            On(() => Lognormal(10_000).Zip(Lognormal(10_000, 2), (x, y) => (x > 1, x * y > 1)).ToArray(),
                rows => Bootstrap.Run(rows, Statistic.CohensKappa<bool>(), Options).Interval()),
            Peer.Python("SciPy", "kappa_10000")),
    ];

    private static Workload Default(
        string name, int size, Statistic<double> statistic, string peer, double? target = null) =>
        new($"{name}, default interval, n = {size:N0}", On(size, x => Bootstrap.Run(x, statistic, Options).Interval()),
            Peer.Python("SciPy", $"{peer}_{size}", target));
}
