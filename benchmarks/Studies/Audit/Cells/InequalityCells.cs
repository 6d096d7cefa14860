using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Measures of inequality, as users write them.</summary>
internal static class InequalityCells
{
    public static Cell[] All =>
    [
        One("Gini, lognormal 1", 100, LognormalGini(1), Lognormals(1), Gini).OneIn(2),
        One("Gini, exponential", 30, 0.5, Exponentials(), Gini),
        One("Gini, Pareto 2.5", 300, 0.25, Paretos(2.5), Gini).OneIn(4),
        One("Theil, lognormal 0.7", 60, 0.245, Lognormals(0.7), Theil).OneIn(2),
        One("Atkinson, lognormal 0.8", 50, 1 - Math.Exp(-0.32), Lognormals(0.8), Atkinson),
        One("top tenth, lognormal 0.8", 100, Normal.CDF(0, 1, 0.8 - Z(0.9)), Lognormals(0.8), TopTenth).OneIn(2),
        One("p90 over p10, lognormal 0.6", 80, Math.Exp(1.2 * Z(0.9)), Lognormals(0.6), DecileRatio),
        One("share below half the mean, exponential", 60, 1 - Math.Exp(-0.5), Exponentials(), Poverty),

        One("mean log deviation, lognormal 0.9", 80, 0.405, Lognormals(0.9), LogDeviation).Aside(),
        One("Hoover, exponential", 50, 1 / Math.E, Exponentials(), Hoover).Aside(),
        One("bottom half, exponential", 60, (1 - Math.Log(2)) / 2, Exponentials(), BottomHalf).OneIn(2).Aside(),
        One("Gini, gamma 2", 40, 0.375, Iid(random => Gamma.Sample(random, 2, 1)), Gini).Aside(),
    ];

    private static Statistic<double> LogDeviation =>
        Statistic.Of<double>(x => Math.Log(x.Average() / Functions.GeometricMeanFn.Evaluate(x)));

    private static Statistic<double> Hoover => Statistic.Of<double>(x =>
        x.Average() is var mean ? x.Average(value => Math.Abs(value - mean)) / (2 * mean) : 0);

    private static Statistic<double> BottomHalf => Statistic.Of<double>(x =>
    {
        Array.Sort(x);
        return x[..(x.Length / 2)].Average() / (2 * x.Average());
    });

    /// <summary>The textbook form, which has no correction for its bias.</summary>
    private static Statistic<double> Gini => Statistic.Of<double>(x =>
    {
        Array.Sort(x);
        double gaps = 0;
        for (int i = 0; i < x.Length; i++)
            gaps += (2 * i + 1 - x.Length) * x[i];
        return gaps / (x.Sum() * x.Length);
    });

    private static Statistic<double> Theil => Statistic.Of<double>(x =>
        x.Average() is var mean ? x.Average(value => value / mean * Math.Log(value / mean)) : 0);

    private static Statistic<double> Atkinson =>
        Statistic.Of<double>(x => 1 - Functions.GeometricMeanFn.Evaluate(x) / x.Average());

    private static Statistic<double> TopTenth => Statistic.Of<double>(x =>
    {
        Array.Sort(x);
        return x[^(x.Length / 10)..].Sum() / x.Sum();
    });

    private static Statistic<double> DecileRatio =>
        Statistic.Of<double>(x => ArrayStatistics.QuantileInplace(x, 0.9) / ArrayStatistics.QuantileInplace(x, 0.1));

    private static Statistic<double> Poverty => Statistic.Of<double>(x =>
        x.Average() / 2 is var line ? (double)x.Count(value => value < line) / x.Length : 0);
}
