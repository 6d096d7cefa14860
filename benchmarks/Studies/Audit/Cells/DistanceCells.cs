using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>
/// Distances between two samples. Where the populations are one, the truth lies on the boundary at zero.
/// </summary>
internal static class DistanceCells
{
    public static Cell[] All =>
    [
        Between("gap of means", 30, 0, 0, GapOfMeans),
        Between("gap of means", 300, 0, 0, GapOfMeans),
        Between("gap of means", 30, 0.4, 0.4, GapOfMeans),
        Between("squared gap of means", 50, 0, 0, (x, y) => Math.Pow(GapOfMeans(x, y), 2)),
        Between("Kolmogorov-Smirnov", 40, 0, 0, Kolmogorov),
        Between("Kolmogorov-Smirnov", 60, 1, 2 * Normal.CDF(0, 1, 0.5) - 1, Kolmogorov),
        Between("Wasserstein", 50, 0, 0, Wasserstein),
        Between("Wasserstein", 40, 0.8, 0.8, Wasserstein),
        Between("total variation of 4 bins", 100, 0, 0, TotalVariation),
        Between("gap of rates", 40, 0, 0, (x, y) => Math.Abs(Rate(x) - Rate(y))),
        Between("one less the gap of means", 40, 0, 1, (x, y) => 1 - GapOfMeans(x, y)),

        // These are positive and skewed too, but far from zero.
        Between("odds ratio", 150, 1.3, Odds(Normal.CDF(0, 1, 1.3)), (x, y) => Odds(Rate(x)) / Odds(Rate(y))),
        Between("relative risk of 2.3%", 500, 1, Normal.CDF(0, 1, -1) / Normal.CDF(0, 1, -2),
            (x, y) => Rate(x, above: 2) / Rate(y, above: 2)).OneIn(2),

        Between("gap of medians", 35, 0, 0, (x, y) => Math.Abs(x.Median() - y.Median())).Aside(),
        Between("gap of spreads", 50, 0, 0, (x, y) => Math.Abs(x.StandardDeviation() - y.StandardDeviation())).Aside(),
        Between("gap of means", 20, 1, 1, GapOfMeans).Aside(),
        Between("squared gap of means", 40, 0.5, 0.25, (x, y) => Math.Pow(GapOfMeans(x, y), 2)).Aside(),
        Between("Kolmogorov-Smirnov", 100, 0.5, 2 * Normal.CDF(0, 1, 0.25) - 1, Kolmogorov).OneIn(2).Aside(),
    ];

    /// <summary>Two normal samples, with a shift between them.</summary>
    private static Cell Between(
        string name, int n, double shift, double truth, Func<double[], double[], double> distance) =>
        new(FormattableString.Invariant($"{name}, shift {shift}, {n} and {n}"), n, truth, (random, options) =>
            Bootstrap.Compare<double>(
                [Normals(shift)(random, n), Normals()(random, n)], both => distance(both[0], both[1]),
                options: options));

    private static double Rate(double[] x, double above = 0) => (double)x.Count(value => value > above) / x.Length;

    private static double Odds(double rate) => rate / (1 - rate);

    private static double GapOfMeans(double[] x, double[] y) => Math.Abs(x.Average() - y.Average());

    private static double Kolmogorov(double[] x, double[] y)
    {
        Array.Sort(x);
        Array.Sort(y);
        double largest = 0;
        for (int i = 0, j = 0; i < x.Length && j < y.Length;)
        {
            (i, j) = x[i] < y[j] ? (i + 1, j) : (i, j + 1);
            largest = Math.Max(largest, Math.Abs((double)i / x.Length - (double)j / y.Length));
        }

        return largest;
    }

    /// <summary>The area between the two distribution functions.</summary>
    private static double Wasserstein(double[] x, double[] y)
    {
        double[] values = [.. x, .. y], steps = [.. x.Select(_ => 1.0 / x.Length), .. y.Select(_ => -1.0 / y.Length)];
        Array.Sort(values, steps);
        double gap = 0, area = 0;
        for (int i = 0; i + 1 < values.Length; i++)
            area += Math.Abs(gap += steps[i]) * (values[i + 1] - values[i]);
        return area;
    }

    private static double TotalVariation(double[] x, double[] y)
    {
        double[] gaps = new double[4];
        static int Bin(double value) => (int)Math.Clamp(value + 2, 0, 3);
        foreach (double value in x)
            gaps[Bin(value)] += 1.0 / x.Length;
        foreach (double value in y)
            gaps[Bin(value)] -= 1.0 / y.Length;
        return gaps.Sum(Math.Abs) / 2;
    }
}
