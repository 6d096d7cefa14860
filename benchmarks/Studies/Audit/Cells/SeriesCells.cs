using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Benchmarks.Audit.Regressions;
using static BootstrapStats.Resampler;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Regressions with serially correlated errors, and statistics of lags.</summary>
internal static class SeriesCells
{
    private static readonly Statistic<double> LagSlope = Statistic.OfWindows<double>(2, windows =>
    {
        double products = 0, squares = 0;
        foreach (double[] pair in windows)
            (products, squares) = (products + pair[0] * pair[1], squares + pair[0] * pair[0]);
        return products / squares;
    });

    public static Cell[] All =>
    [
        Slope("slope, AR .7, dependent wild", 200, Ar(0.7), Ar(0.7), _ => 1, DependentWild()).Unbounded(),
        Slope("slope, AR .5, unequal, dependent wild", 100, Ar(0.5), Ar(0.5), x => 1 + Math.Abs(x), DependentWild()),
        Slope("slope, AR .9, dependent wild", 300, Ar(0.9), Ar(0.9), _ => 1, DependentWild()),
        Slope("slope, independent, dependent wild", 60, Normals(), Normals(), _ => 1, DependentWild()),
        One("lag slope of windows, AR .6", 200, 0.6, Ar(0.6), LagSlope, Stationary()).OneIn(2),
    ];
}
