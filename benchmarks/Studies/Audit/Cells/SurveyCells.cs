using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Two clusters of six rows in each stratum, with unequal weights.</summary>
internal static class SurveyCells
{
    public static Cell[] All =>
    [
        Of("mean", 4, 0, Statistic.WeightedMean, x => x),
        Of("mean", 15, 0, Statistic.WeightedMean, x => x),
        Of("median", 15, 0, Statistic.WeightedQuantile(0.5), x => x),
        Of("share", 15, 0.5, Statistic.WeightedMean, x => x > 0 ? 1 : 0),
    ];

    private static Cell Of(string name, int strata, double truth, PairedStatistic statistic, Func<double, double> map) =>
        new($"{name}, {strata} strata of two", 2 * strata, truth, (random, options) =>
        {
            double[] effects = Normals()(random, 2 * strata);
            IEnumerable<int> rows = Enumerable.Range(0, 12 * strata);
            (double, double)[] data =
                [.. rows.Select(row => (map(effects[row / 6] + Gauss(random)), 1 + 3 * random.NextDouble()))];
            return Bootstrap.Run(
                data, statistic, Resampler.Survey(rows.Select(row => row / 12), rows.Select(row => row / 6)), options);
        });
}
