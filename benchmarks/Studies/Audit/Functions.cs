using MathNet.Numerics.Statistics;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Statistics as users write them, of which the library knows nothing but their values.</summary>
internal static class Functions
{
    public static Statistic<double> MeanFn { get; } = Statistic.Of<double>(Average);

    public static Statistic<double> VarianceFn { get; } = Statistic.Of<double>(x => Moments(x).Variance);

    public static Statistic<double> DeviationFn { get; } = Statistic.Of<double>(x => Math.Sqrt(Moments(x).Variance));

    public static Statistic<double> YearlyDeviationFn { get; } =
        Statistic.Of<double>(x => Math.Sqrt(256 * Moments(x).Variance));

    public static Statistic<double> RootMeanSquareFn { get; } = Statistic.Of<double>(ArrayStatistics.RootMeanSquare);

    /// <summary>The mean of the lowest 5%.</summary>
    public static Statistic<double> ShortfallFn { get; } = Statistic.Of<double>(x =>
    {
        int count = x.Length / 20;
        double edge = ArrayStatistics.OrderStatisticInplace(x, count), below = 0;
        foreach (double value in x)
            below += Math.Min(value - edge, 0);
        return edge + below / count;
    });

    public static Statistic<double> SharpeFn { get; } = Statistic.Of<double>(x => 1 / Variation(x));

    public static Statistic<double> VariationFn { get; } = Statistic.Of<double>(Variation);

    public static Statistic<double> LogMeanFn { get; } = Statistic.Of<double>(x => Math.Log(Average(x)));

    public static Statistic<double> MedianFn { get; } = Statistic.Of<double>(ArrayStatistics.MedianInplace);

    public static Statistic<double> IqrFn { get; } = Statistic.Of<double>(ArrayStatistics.InterquartileRangeInplace);

    public static Statistic<double> GeometricMeanFn { get; } = Statistic.Of<double>(x =>
    {
        // One logarithm is much quicker than n, and the audit's samples are too small to overflow.
        double product = 1;
        foreach (double value in x)
            product *= value;
        return Math.Pow(product, 1.0 / x.Length);
    });

    public static Statistic<double> GiniFn { get; } = Statistic.Of<double>(x =>
    {
        Array.Sort(x);
        double sum = 0, gaps = 0;
        for (int i = 0; i < x.Length; i++)
            (sum, gaps) = (sum + x[i], gaps + (2 * i + 1 - x.Length) * x[i]);
        return gaps / (sum * (x.Length - 1));
    });

    public static Statistic<(double, double)> RatioFn { get; } = Statistic.Of<(double, double)>(pairs =>
    {
        double top = 0, bottom = 0;
        foreach ((double x, double y) in pairs)
            (top, bottom) = (top + x, bottom + y);
        return top / bottom;
    });

    public static Statistic<(double, double)> CorrelationFn { get; } = Statistic.Of<(double, double)>(pairs =>
    {
        double x = 0, y = 0, xx = 0, yy = 0, xy = 0, n = pairs.Length;
        foreach ((double a, double b) in pairs)
            (x, y, xx, yy, xy) = (x + a, y + b, xx + a * a, yy + b * b, xy + a * b);
        return (xy - x * y / n) / Math.Sqrt((xx - x * x / n) * (yy - y * y / n));
    });

    /// <summary>Of rows (truth, prediction), each 0 or 1.</summary>
    public static Statistic<(double, double)> F1Fn { get; } = Statistic.Of<(double, double)>(pairs =>
    {
        double hits = 0, positives = 0;
        foreach ((double truth, double predicted) in pairs)
            (hits, positives) = (hits + truth * predicted, positives + truth + predicted);
        return 2 * hits / positives;
    });

    public static Statistic<double[]> LargestMeanFn { get; } = Statistic.Of<double[]>(rows =>
    {
        Span<double> sums = stackalloc double[rows[0].Length];
        foreach (double[] row in rows)
        {
            for (int j = 0; j < sums.Length; j++)
                sums[j] += row[j];
        }

        double largest = double.NegativeInfinity;
        foreach (double sum in sums)
            largest = Math.Max(largest, sum);
        return largest / rows.Length;
    });

    public static Statistic<double> QuantileFn(double p) =>
        Statistic.Of<double>(x => ArrayStatistics.QuantileInplace(x, p));

    private static double Average(double[] x)
    {
        double sum = 0;
        foreach (double value in x)
            sum += value;
        return sum / x.Length;
    }

    private static double Variation(double[] x)
    {
        (double mean, double variance) = Moments(x);
        return Math.Sqrt(variance) / mean;
    }

    private static (double Mean, double Variance) Moments(double[] x)
    {
        double sum = 0, squares = 0;
        foreach (double value in x)
            (sum, squares) = (sum + value, squares + value * value);
        return (sum / x.Length, Math.Max(0, squares - sum * sum / x.Length) / (x.Length - 1));
    }
}
