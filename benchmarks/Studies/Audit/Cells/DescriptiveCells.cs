using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>The built-in measures of shape, inequality, tails, robust spread and agreement.</summary>
internal static class DescriptiveCells
{
    public static Cell[] All =>
    [
        One("geometric mean, lognormal 1", 15, 1, Lognormals(1), Statistic.GeometricMean),
        One("geometric mean, exponential", 40, Math.Exp(-0.5772156649), Exponentials(), Statistic.GeometricMean),
        Two("geometric means, lognormal 1", 20, 30, 2, Lognormals(1, 2), Lognormals(1), Statistic.GeometricMean,
            Contrast.Ratio),
        One("CV, exponential", 25, 1, Exponentials(), Statistic.CoefficientOfVariation),
        One("CV, normal", 12, 0.1, Normals(mean: 10), Statistic.CoefficientOfVariation),
        One("CV, lognormal 0.6", 100, Math.Sqrt(Math.Exp(0.36) - 1), Lognormals(0.6), Statistic.CoefficientOfVariation),
        One("skewness, exponential", 200, 2, Exponentials(), Statistic.Skewness),
        One("skewness, normal", 50, 0, Normals(), Statistic.Skewness),
        One("skewness, gamma 4", 60, 1, Gammas(4), Statistic.Skewness),
        One("kurtosis, normal", 100, 0, Normals(), Statistic.Kurtosis),
        One("kurtosis, Laplace", 300, 3, Iid(random => Laplace.Sample(random, 0, 1)), Statistic.Kurtosis),
        One("kurtosis, t(6)", 500, 3, HeavyTails(6), Statistic.Kurtosis),
        One("kurtosis, t(10)", 300, 1, HeavyTails(10), Statistic.Kurtosis),
        One("skewness, t(6)", 200, 0, HeavyTails(6), Statistic.Skewness),
        One("Gini, lognormal 1", 100, LognormalGini(1), Lognormals(1), Statistic.Gini),
        One("Gini, exponential", 30, 0.5, Exponentials(), Statistic.Gini),
        One("Gini, Pareto 2.5", 300, 0.25, Paretos(2.5), Statistic.Gini),
        One("winsorized mean, exponential", 40, WinsorizedExponential(0.1), Exponentials(),
            Statistic.WinsorizedMean(0.1)),
        One("winsorized mean, t(3)", 20, 0, HeavyTails(3), Statistic.WinsorizedMean(0.2)),
        One("winsorized mean, exponential", 300, WinsorizedExponential(0.01), Exponentials(),
            Statistic.WinsorizedMean(0.01)),
        One("lowest 5%, normal", 250, -NormalTail(0.95), Normals(), Statistic.TailMean(0.05)),
        One("lowest 5%, normal", 60, -NormalTail(0.95), Normals(), Statistic.TailMean(0.05)),
        One("highest 1%, exponential", 500, 1 - Math.Log(0.01), Exponentials(), Statistic.TailMean(0.99)),
        One("highest 10%, exponential", 100, 1 - Math.Log(0.1), Exponentials(), Statistic.TailMean(0.9)),
        One("lowest 5%, t(4)", 500, -3.202870 / Math.Sqrt(2), HeavyTails(4), Statistic.TailMean(0.05)),
        One("lowest 5%, t(4)", 100, -3.202870 / Math.Sqrt(2), HeavyTails(4), Statistic.TailMean(0.05)),
        One("lowest 5%, t(4)", 200, -3.202870 / Math.Sqrt(2), HeavyTails(4), Statistic.TailMean(0.05)),
        One("interquartile range, exponential", 50, Math.Log(3), Exponentials(), Statistic.InterquartileRange),
        One("interquartile range, normal", 15, 2 * Z(0.75), Normals(), Statistic.InterquartileRange),
        One("median absolute deviation, normal", 41, Z(0.75), Normals(), Statistic.MedianAbsoluteDeviation),
        One("median absolute deviation, normal", 12, Z(0.75), Normals(), Statistic.MedianAbsoluteDeviation),
        One("kappa .6", 60, 0.6, AgreementCells.Ratings(0.4, 0.6), Kappa),
        One("kappa .8, rare class", 100, 0.8, AgreementCells.Ratings(0.12, 0.8), Kappa),
        One("kappa .95", 40, 0.95, AgreementCells.Ratings(0.5, 0.95), Kappa),
        One("kappa .1, rare class", 80, 0.1, AgreementCells.Ratings(0.1, 0.1), Kappa),
        One("kappa .5, four classes", 50, 0.5, Classes(4, 0.5), Kappa),

        One("geometric mean, Pareto 1.5", 30, Math.Exp(1 / 1.5), Paretos(1.5), Statistic.GeometricMean).Aside(),
        One("CV, gamma 4", 50, 0.5, Gammas(4), Statistic.CoefficientOfVariation).Aside(),
        One("skewness, gamma 9", 150, 2 / 3.0, Gammas(9), Statistic.Skewness).Aside(),
        One("kurtosis, uniform", 60, -1.2, Iid(random => random.NextDouble()), Statistic.Kurtosis).Aside(),
        One("Gini, gamma 2", 40, 0.375, Gammas(2), Statistic.Gini).Aside(),
        One("winsorized mean, exponential", 60, WinsorizedExponential(0.2), Exponentials(), Statistic.WinsorizedMean(0.2))
            .Aside(),
        One("highest 20%, normal", 80, NormalTail(0.8), Normals(), Statistic.TailMean(0.8)).Aside(),
        One("interquartile range, normal", 35, 2 * Z(0.75), Normals(), Statistic.InterquartileRange).Aside(),
        One("median absolute deviation, exponential", 80, Math.Asinh(0.5), Exponentials(),
            Statistic.MedianAbsoluteDeviation).Aside(),
        One("kappa .7, three classes", 30, 0.7, Classes(3, 0.7), Kappa).Aside(),
    ];

    private static Statistic<(double, double)> Kappa => Statistic.CohensKappa<double>();

    public static Population<double> Gammas(double shape) => Iid(random => Gamma.Sample(random, shape, 1));

    public static double NormalTail(double p) => Normal.PDF(0, 1, Z(p)) / (1 - p);

    private static double WinsorizedExponential(double p) => 1 - 2 * p - Math.Log(1 - p);

    private static Population<(double, double)> Classes(int count, double kappa) => Iid<(double, double)>(random =>
        random.Next(count) is var first ? (first, random.NextDouble() < kappa ? first : random.Next(count)) : default);
}
