using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>The effect of x on y that passes through m: a product of two slopes, which is far from normal.</summary>
internal static class MediationCells
{
    private const double Direct = 0.3;

    public static Cell[] All =>
    [
        Indirect(50, 0.39, 0.39),
        Indirect(100, 0.14, 0.39),
        Indirect(50, 0, 0.59),
        Indirect(100, 0, 0),
        Indirect(25, 0.59, 0.59),
        One("share mediated", 100, 0.25 / (0.25 + Direct), Rows(0.5, 0.5), Of((indirect, total) => indirect / total)),

        Indirect(75, 0.26, 0.26).Aside(),
        Indirect(40, 0.59, 0.14).Aside(),
        Indirect(200, 0.14, 0.14).OneIn(2).Aside(),
    ];

    private static Cell Indirect(int n, double a, double b) => One(
        FormattableString.Invariant($"indirect effect {a} by {b}"), n, a * b, Rows(a, b), Of((indirect, _) => indirect));

    private static Population<(double X, double M, double Y)> Rows(double a, double b) => Iid(random =>
    {
        double x = Gauss(random), m = a * x + Gauss(random);
        return (x, m, Direct * x + b * m + Gauss(random));
    });

    private static Statistic<(double X, double M, double Y)> Of(Func<double, double, double> figure) =>
        Statistic.Of<(double X, double M, double Y)>(rows =>
        {
            double x = 0, m = 0, y = 0, xx = 0, mm = 0, xm = 0, xy = 0, my = 0, n = rows.Length;
            foreach ((double a, double b, double c) in rows)
            {
                (x, m, y) = (x + a, m + b, y + c);
                (xx, mm, xm, xy, my) = (xx + a * a, mm + b * b, xm + a * b, xy + a * c, my + b * c);
            }

            (xx, mm, xm, xy, my) = (xx - x * x / n, mm - m * m / n, xm - x * m / n, xy - x * y / n, my - m * y / n);
            return figure(xm / xx * (my * xx - xy * xm) / (mm * xx - xm * xm), xy / xx);
        });
}
