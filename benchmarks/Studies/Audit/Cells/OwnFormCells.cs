using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Audit.DescriptiveCells;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Statistics that users write with OfMeans and OfSorted.</summary>
internal static class OwnFormCells
{
    public static Cell[] All =>
    [
        One("means: skewness, exponential", 200, 2, Exponentials(), Skewness),
        One("means: skewness, normal", 50, 0, Normals(mean: 50), Skewness),
        One("means: Theil, lognormal 0.7", 60, 0.245, Lognormals(0.7), Theil),
        One("means: R squared .09", 40, 0.09, Correlated(0.3), SquaredCorrelation),
        One("means: R squared .6", 15, 0.6, Correlated(Math.Sqrt(0.6)), SquaredCorrelation),
        One("means: concordance .8", 25, 0.8, Correlated(0.8), Concordance),
        One("means: rare share", 200, 0.01, Events(0.01), Statistic.OfMeans<double>([x => x], m => m[0]))
            .As(CellKind.Share),
        One("means: log odds", 60, Math.Log(0.25), Events(0.2),
            Statistic.OfMeans<double>([x => x], m => Math.Log(m[0] / (1 - m[0])))),
        One("means: ratio, exponential", 20, 2, Both(Exponentials(2), Exponentials()), OfTwo(m => m[0] / m[1])),
        One("means: product of 0.3 and 0.3", 50, 0.09, Both(Normals(0.3), Normals(0.3)), OfTwo(m => m[0] * m[1])),
        One("means: product of 0.15 and 0.4", 100, 0.06, Both(Normals(0.15), Normals(0.4)), OfTwo(m => m[0] * m[1])),
        One("means: product of 0.12 and 0.12", 300, 0.0144, Both(Normals(0.12), Normals(0.12)), OfTwo(m => m[0] * m[1])),
        One("means: larger of equals", 50, 0, Both(Normals(), Normals()), OfTwo(m => Math.Max(m[0], m[1]))),
        One("means: distance of equals", 50, 0, Both(Normals(), Normals()), OfTwo(m => Math.Abs(m[0] - m[1]))),
        One("sorted: Gini, lognormal 1", 100, LognormalGini(1), Lognormals(1), Gini),
        One("sorted: Gini, exponential", 30, 0.5, Exponentials(), Gini),
        One("sorted: Gini, Pareto 2.5", 300, 0.25, Paretos(2.5), Gini),
        One("sorted: top tenth's share, lognormal 0.8", 100, Normal.CDF(0, 1, 0.8 - Z(0.9)), Lognormals(0.8),
            Statistic.OfSorted(x => x[^(x.Length / 10)..].Average() / (10 * x.Average()))),
        One("sorted: mean of the top tenth, exponential", 100, 1 - Math.Log(0.1), Exponentials(),
            Statistic.OfSorted(x => x[^(x.Length / 10)..].Average())),
        One("sorted: mean difference, normal", 15, 2 / Math.Sqrt(Math.PI), Normals(), MeanDifference),
        One("sorted: trimean, normal", 25, 0, Normals(),
            Statistic.OfSorted(x => (x[x.Length / 4] + 2 * x[x.Length / 2] + x[^(x.Length / 4 + 1)]) / 4)),

        One("means: harmonic mean, gamma 4", 30, 3, Gammas(4), Statistic.OfMeans<double>([x => 1 / x], m => 1 / m[0]))
            .Aside(),
        One("means: R squared .36", 60, 0.36, Correlated(0.6), SquaredCorrelation).Aside(),
        One("means: product of 0.5 and 0.2", 40, 0.1, Both(Normals(0.5), Normals(0.2)), OfTwo(m => m[0] * m[1])).Aside(),
        One("sorted: Gini, gamma 2", 40, 0.375, Gammas(2), Gini).Aside(),
        One("sorted: mean difference, exponential", 50, 1, Exponentials(), MeanDifference).Aside(),
        One("sorted: mean of the top fifth, normal", 80, NormalTail(0.8), Normals(),
            Statistic.OfSorted(x => x[^(x.Length / 5)..].Average())).Aside(),
    ];

    private static Statistic<double> Skewness => Statistic.OfMeans<double>(
        [x => x, x => x * x, x => x * x * x],
        m => (m[2] - 3 * m[0] * m[1] + 2 * m[0] * m[0] * m[0]) / Math.Pow(m[1] - m[0] * m[0], 1.5));

    private static Statistic<double> Theil =>
        Statistic.OfMeans<double>([x => x, x => x * Math.Log(x)], m => m[1] / m[0] - Math.Log(m[0]));

    private static Statistic<(double, double)> SquaredCorrelation => OfMoments(
        m => Math.Pow(m[4] - m[0] * m[1], 2) / ((m[2] - m[0] * m[0]) * (m[3] - m[1] * m[1]))).WithRange(0, 1);

    private static Statistic<(double, double)> Concordance =>
        OfMoments(m => 2 * (m[4] - m[0] * m[1]) / (m[2] + m[3] - 2 * m[0] * m[1])).WithRange(-1, 1);

    private static Statistic<double> Gini => Statistic.OfSorted(x => Gaps(x) / (x.Length * x.Sum()));

    private static Statistic<double> MeanDifference => Statistic.OfSorted(x => 2 * Gaps(x) / x.Length / (x.Length - 1));

    private static double Gaps(double[] sorted)
    {
        double gaps = 0;
        for (int i = 0; i < sorted.Length; i++)
            gaps += (2 * i + 1 - sorted.Length) * sorted[i];
        return gaps;
    }

    private static Statistic<(double, double)> OfTwo(Func<double[], double> function) =>
        Statistic.OfMeans<(double X, double Y)>([p => p.X, p => p.Y], function);

    private static Statistic<(double, double)> OfMoments(Func<double[], double> function) =>
        Statistic.OfMeans<(double X, double Y)>(
            [p => p.X, p => p.Y, p => p.X * p.X, p => p.Y * p.Y, p => p.X * p.Y], function);
}
