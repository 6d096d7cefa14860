using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>
/// Smoothers at one point. The truth is a straight line, or the smoothed density, so that no bias of smoothing is asked
/// of the bootstrap.
/// </summary>
internal static class SmootherCells
{
    public static Cell[] All =>
    [
        One("local linear, middle", 60, 0.5, Line(Iid(random => random.NextDouble())), LocalLinear(0.5, 0.15)),
        One("local linear, edge", 60, 1, Line(Iid(random => random.NextDouble())), LocalLinear(1, 0.2)),
        One("local linear, thin tail", 100, 2.5, Line(Exponentials()), LocalLinear(2.5, 0.6)),
        One("kernel density, middle", 50, Normal.PDF(0, Math.Sqrt(1.16), 0), Normals(), Density(0, 0.4)),
        One("kernel density, tail", 100, Normal.PDF(0, Math.Sqrt(1.09), 2), Normals(), Density(2, 0.3)),
        One("Hodges-Lehmann, t(3)", 16, 0, HeavyTails(3), HodgesLehmann).OneIn(2),

        One("local linear, near the edge", 40, 0.1, Line(Iid(random => random.NextDouble())), LocalLinear(0.1, 0.2))
            .Aside(),
        One("kernel density, shoulder", 30, Normal.PDF(0, Math.Sqrt(1.25), 1), Normals(), Density(1, 0.5)).Aside(),
        One("local mean, middle", 80, 0, Line(Normals()), LocalMean).Aside(),
    ];

    private static Statistic<(double, double)> LocalMean => Statistic.Of<(double X, double Y)>(rows =>
    {
        static double Weight(double x) => Math.Max(0, 1 - 4 * x * x);
        return rows.Sum(row => Weight(row.X) * row.Y) / rows.Sum(row => Weight(row.X));
    });

    private static Statistic<double> HodgesLehmann => Statistic.Of<double>(x =>
    {
        (double[] means, int count) = (new double[x.Length * (x.Length + 1) / 2], 0);
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j <= i; j++)
                means[count++] = (x[i] + x[j]) / 2;
        }

        return ArrayStatistics.MedianInplace(means);
    });

    /// <summary>The value at a point of a line that is fitted with weights from a kernel.</summary>
    public static double LocalLinearAt((double X, double Y)[] rows, double at, Func<double, double> kernel)
    {
        double sum = 0, x = 0, y = 0, xx = 0, xy = 0;
        foreach ((double place, double value) in rows)
        {
            double gap = place - at, weight = kernel(gap);
            (sum, x, y) = (sum + weight, x + weight * gap, y + weight * value);
            (xx, xy) = (xx + weight * gap * gap, xy + weight * gap * value);
        }

        return (xx * y - x * xy) / (sum * xx - x * x);
    }

    private static Population<(double, double)> Line(Population<double> places) =>
        (random, count) => Array.ConvertAll(places(random, count), x => (x, x + 0.5 * Gauss(random)));

    private static Statistic<(double, double)> LocalLinear(double at, double width) => Statistic.Of<(double, double)>(
        rows => LocalLinearAt(rows, at, gap => Math.Max(0, 1 - gap * gap / (4 * width * width))));

    private static Statistic<double> Density(double at, double width) =>
        Statistic.Of<double>(x => x.Average(value => Normal.PDF(at, width, value)));
}
