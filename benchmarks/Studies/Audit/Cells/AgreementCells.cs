using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>How well two raters, instruments or variables agree, as users write it.</summary>
internal static class AgreementCells
{
    public static Cell[] All =>
    [
        One("kappa .6", 60, 0.6, Ratings(0.4, 0.6), Kappa),
        One("kappa .8, rare class", 100, 0.8, Ratings(0.12, 0.8), Kappa),
        One("concordance .8", 25, 0.8, Correlated(0.8), Concordance),
        One("R squared .09", 40, 0.09, Correlated(0.3), SquaredCorrelation),
        One("R squared .6", 15, 0.6, Correlated(Math.Sqrt(0.6)), SquaredCorrelation),
        One("Cronbach's alpha .8, 4 items", 30, 0.8, Items(4), Alpha),
        One("upper limit of agreement", 30, 1.96, Normals(), LimitOfAgreement),

        One("kappa .3", 40, 0.3, Ratings(0.5, 0.3), Kappa).Aside(),
        One("concordance .95", 12, 0.95, Correlated(0.95), Concordance).Aside(),
        One("R squared .36", 60, 0.36, Correlated(0.6), SquaredCorrelation).Aside(),
        One("Cronbach's alpha .75, 3 items", 20, 0.75, Items(3), Alpha).Aside(),
        One("root mean square gap", 20, Math.Sqrt(0.6), Correlated(0.7), RootMeanSquareGap).Aside(),
    ];

    private static Statistic<(double, double)> RootMeanSquareGap => Statistic.Of<(double X, double Y)>(
        pairs => Math.Sqrt(pairs.Average(pair => (pair.X - pair.Y) * (pair.X - pair.Y))));

    private static Statistic<(double, double)> SquaredCorrelation =>
        Statistic.Of<(double, double)>(pairs => Math.Pow(Functions.CorrelationFn.Evaluate(pairs), 2));

    /// <summary>Lin's. Of two ratings that are 0 or 1 it is Cohen's kappa.</summary>
    private static Statistic<(double, double)> Concordance => Statistic.Of<(double, double)>(pairs =>
    {
        double x = 0, y = 0, squares = 0, products = 0, n = pairs.Length;
        foreach ((double a, double b) in pairs)
            (x, y, squares, products) = (x + a, y + b, squares + a * a + b * b, products + a * b);
        return 2 * (products - x * y / n) / (squares - 2 * x * y / n);
    });

    private static Statistic<(double, double)> Kappa => Concordance;

    private static Statistic<double> LimitOfAgreement =>
        Statistic.Of<double>(x => x.Average() + 1.96 * Functions.DeviationFn.Evaluate(x));

    private static Statistic<double[]> Alpha => Statistic.Of<double[]>(rows =>
    {
        double Variance(Converter<double[], double> score) =>
            Functions.VarianceFn.Evaluate(Array.ConvertAll(rows, score));
        int count = rows[0].Length;
        return count / (count - 1.0)
            * (1 - Enumerable.Range(0, count).Sum(item => Variance(row => row[item])) / Variance(row => row.Sum()));
    });

    /// <summary>The second rater copies the first with probability κ, and otherwise rates by chance.</summary>
    public static Population<(double, double)> Ratings(double share, double kappa) => Iid(random =>
        Flip(random, share) is var first ? (first, random.NextDouble() < kappa ? first : Flip(random, share)) : default);

    /// <summary>Any two have the correlation ½.</summary>
    private static Population<double[]> Items(int count) =>
        Iid(random => Normals(Gauss(random))(random, count));
}
