namespace BootstrapStats.Tests;

// What tests/Fingerprints shares, which has no test framework.
internal static partial class Fixtures
{
    public static NumericStatistic[] NumericStatistics =>
    [
        Statistic.Mean, Statistic.Sum, Statistic.Variance, Statistic.StandardDeviation, Statistic.Median,
        Statistic.Quantile(0), Statistic.Quantile(0.9), Statistic.Quantile(1), Statistic.TrimmedMean(0.2),
        Statistic.TrimmedMean(0.49),
    ];

    public static PairedStatistic[] PairedStatistics =>
        [Statistic.Correlation, Statistic.RatioOfSums, Statistic.WeightedMean];

    public static double[] Limits(this ConfidenceInterval interval) => [interval.Lower, interval.Upper];
}
