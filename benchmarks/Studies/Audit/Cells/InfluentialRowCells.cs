using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Benchmarks.Audit.Regressions;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Small samples in which one row often has most of the say.</summary>
internal static class InfluentialRowCells
{
    public static Cell[] All =>
    [
        Slope("slope, skewed x, pairs", 15, Lognormals(1), Normals(), _ => 1, Resampler.Pairs),
        Slope("slope, skewed x, wild", 20, Lognormals(1), Normals(), _ => 1, Resampler.Wild()),
        One("slope fn, skewed x", 25, 1, Rising(Lognormals(1)), SlopeFn),
        One("correlation .7, t(5)", 15, 0.7, CorrelatedTails(0.7, 5), Correlation),
        One("correlation .5, 5% wild", 25, 0.5, Wild(Correlated(0.5)), Correlation),
        One("mean, t(3)", 12, 0, HeavyTails(3), Mean),
        One("weighted mean, lognormal weights", 30, 0, Both(Normals(), Lognormals(1)), WeightedMean),
        One("ratio of sums, lognormal", 20, 1, Both(Lognormals(0.8), Lognormals(0.8)), RatioOfSums),

        Slope("slope, heavy-tailed x, pairs", 20, HeavyTails(3), Normals(), _ => 1, Resampler.Pairs).Aside(),
        One("slope fn, exponential x", 12, 1, Rising(Exponentials()), SlopeFn).Aside(),
        One("correlation .3, t(6)", 20, 0.3, CorrelatedTails(0.3, 6), Correlation).Aside(),
        One("weighted mean, exponential weights", 15, 0, Both(Normals(), Exponentials()), WeightedMean).Aside(),
    ];

    private static Statistic<(double, double)> SlopeFn => Statistic.Of<(double, double)>(pairs =>
    {
        double x = 0, y = 0, xx = 0, xy = 0;
        foreach ((double a, double b) in pairs)
            (x, y, xx, xy) = (x + a, y + b, xx + a * a, xy + a * b);
        return (xy - x * y / pairs.Length) / (xx - x * x / pairs.Length);
    });

    private static Population<(double, double)> Rising(Population<double> places) =>
        (random, count) => Array.ConvertAll(places(random, count), x => (x, x + Gauss(random)));

    /// <summary>One row in twenty is four times as far out, which leaves the correlation as it is.</summary>
    private static Population<(double, double)> Wild(Population<(double, double)> pairs) => (random, count) =>
        Array.ConvertAll(pairs(random, count), own => random.NextDouble() < 0.05 ? (4 * own.Item1, 4 * own.Item2) : own);
}
