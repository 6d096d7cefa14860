using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Launches of a benchmark, of which some are twice as slow as the rest.</summary>
internal static class TwoSpeedCells
{
    private const double Noise = 0.03;

    public static Cell[] All =>
    [
        Two("ratio of means, 30% slow", 8, 8, 1.3, Launches(0.3), Launches(0), Mean, Contrast.Ratio),
        Two("ratio of means, both 30% slow", 12, 12, 1, Launches(0.3), Launches(0.3), Mean, Contrast.Ratio),
        Two("change in the mean, 60% slow", 5, 5, 0.6, Launches(0.6), Launches(0), Mean, Contrast.RelativeChange),
        Two("ratio of trimmed means, half slow", 10, 10, 1.5, Launches(0.5), Launches(0), TrimmedMean(0.2),
            Contrast.Ratio),
        One("mean, 30% slow", 10, 1.3, Launches(0.3), Mean),
        One("mean, 20% slow", 20, 1.2, Launches(0.2), Mean),
        One("mean, 15% slow", 30, 1.15, Launches(0.15), Mean),
        One("median, 30% slow", 15, 1 + Noise * Z(0.5 / 0.7), Launches(0.3), Median),
        One("geometric mean fn, 40% slow", 12, Math.Pow(2, 0.4) * Math.Exp(-Noise * Noise / 2), Launches(0.4),
            Functions.GeometricMeanFn),
        One("mean, 10% slow", 15, 1.1, Launches(0.1), Mean).As(CellKind.RareMode),

        Two("difference of means, 40% slow", 10, 10, 0.4, Launches(0.4), Launches(0), Mean).Aside(),
        Two("ratio of means, 50% and 25% slow", 16, 16, 1.2, Launches(0.5), Launches(0.25), Mean, Contrast.Ratio)
            .Aside(),
        One("mean, half slow", 6, 1.5, Launches(0.5), Mean).Aside(),
        One("standard deviation, 30% slow", 20, Math.Sqrt(0.21 + 1.9 * Noise * Noise), Launches(0.3), StandardDeviation)
            .Aside(),
    ];

    private static Population<double> Launches(double slow) =>
        Iid(random => (1 + Flip(random, slow)) * (1 + Noise * Gauss(random)));
}
