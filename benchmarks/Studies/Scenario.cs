using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

internal enum Form
{
    BuiltIn,
    Function,

    /// <summary>A function that is off by a hair, so that it is not recognised as the built-in statistic.</summary>
    Disguised,
}

/// <summary>
/// A population and a statistic whose true value is known. The trial bootstraps it as a built-in or, on request, as a
/// plain function.
/// </summary>
internal sealed record Scenario(string Name, double Truth, Func<Random, BootstrapOptions, Form, BootstrapResult> Trial)
{
    public static Scenario[] Grid =>
    [
        Mean("normal", 10, 0, Gauss), Mean("exponential", 15, 1, Exp), Mean("lognormal", 20, Math.Exp(0.5), Lognormal),
        Of("variance, normal", 20, 1, Gauss, Statistic.Variance, Variance),
        Of("variance, exponential", 50, 1, Exp, Statistic.Variance, Variance),
        Of("median, lognormal", 25, 1, Lognormal, Statistic.Median, ArrayStatistics.MedianInplace),
        Correlated(0.5, 20),
        Of("ratio of exponential means", 20, 1, random => (Exp(random), Exp(random)), Statistic.RatioOfSums, Ratio),
    ];

    public static Scenario[] Wider =>
    [
        Mean("normal", 5, 0, Gauss), Mean("0/1 at 0.5", 15, 0.5, Coin(0.5)), Mean("0/1 at 0.3", 20, 0.3, Coin(0.3)),
        Mean("0/1 at 0.1", 50, 0.1, Coin(0.1)),
        Mean("0/1 at 0.03", 200, 0.03, Coin(0.03)),
        Mean("Poisson(0.5)", 15, 0.5, random => Poisson.Sample(random, 0.5)),
        Mean("Poisson(3)", 20, 3, random => Poisson.Sample(random, 3)),
        Mean("ratings 1 to 5", 10, 3, random => random.Next(1, 6)),
        Mean("80% zeros", 40, 0.2, random => Coin(0.2)(random) * Exp(random)),
        Of("standard deviation, normal", 10, 1, Gauss, Statistic.StandardDeviation, ArrayStatistics.StandardDeviation),
        Of("variance, ratings", 20, 2, random => random.Next(1, 6), Statistic.Variance, Variance),
        Of("median, Poisson(3)", 25, 3, random => Poisson.Sample(random, 3), Statistic.Median,
            ArrayStatistics.MedianInplace),
        Of("90% quantile, exponential", 50, Math.Log(10), Exp, Statistic.Quantile(0.9),
            Statistic.Quantile(0.9).Evaluate),
        Of("trimmed mean, t(3)", 20, 0, random => StudentT.Sample(random, 0, 1, 3), Statistic.TrimmedMean(0.2),
            Statistic.TrimmedMean(0.2).Evaluate),
        Of("Sharpe ratio, normal", 30, 0.5, random => 0.5 + Gauss(random), Statistic.SharpeRatio,
            x => x.Mean() / x.StandardDeviation()),
        Correlated(0.9, 10),
        TwoMeans("difference, normal", 10, 20, 0, random => 2 * Gauss(random), Gauss),
        TwoMeans("difference, exponential", 15, 25, 1, random => 2 * Exp(random), Exp),
        TwoMeans("difference, 0/1", 40, 40, 0.13, Coin(0.23), Coin(0.1)),
        TwoMeans("ratio, lognormal", 30, 30, 1, Lognormal, Lognormal, Contrast.Ratio),
    ];

    public static double Gauss(Random random) => Normal.Sample(random, 0, 1);

    private static double Exp(Random random) => Exponential.Sample(random, 1);

    private static double Lognormal(Random random) => Math.Exp(Gauss(random));

    private static Func<Random, double> Coin(double p) => random => random.NextDouble() < p ? 1 : 0;

    private static Scenario Mean(string data, int n, double truth, Func<Random, double> draw) =>
        Of("mean, " + data, n, truth, draw, Statistic.Mean, Enumerable.Average);

    private static Scenario Of<T>(
        string name, int n, double truth, Func<Random, T> draw, Statistic<T> builtIn, Func<T[], double> function) =>
        new($"{name}, {n}", truth,
            (random, options, form) =>
                Bootstrap.Run(Sample(n, () => draw(random)), In(form, builtIn, function), options: options));

    private static Statistic<T> In<T>(Form form, Statistic<T> builtIn, Func<T[], double> function) =>
        form == Form.BuiltIn ? builtIn
        : Statistic.Of(form == Form.Function ? function : rows => function(rows) + 1e-7);

    private static Scenario Correlated(double rho, int n) => Of(
        $"correlation {rho}", n, rho,
        random => Gauss(random) is var x ? (x, rho * x + Math.Sqrt(1 - rho * rho) * Gauss(random)) : default,
        Statistic.Correlation, Pearson);

    private static Scenario TwoMeans(
        string name, int n, int m, double truth, Func<Random, double> first, Func<Random, double> second,
        Contrast contrast = Contrast.Difference) =>
        new($"{name}, {n} and {m}", truth, (random, options, form) => Bootstrap.Compare(
            Sample(n, () => first(random)), Sample(m, () => second(random)),
            In(form, Statistic.Mean, Enumerable.Average), contrast, options: options));

    private static double Variance(double[] values)
    {
        double sum = 0, squares = 0;
        foreach (double x in values)
            (sum, squares) = (sum + x, squares + x * x);
        return (squares - sum * sum / values.Length) / (values.Length - 1);
    }

    private static double Ratio((double, double)[] pairs)
    {
        double top = 0, bottom = 0;
        foreach ((double x, double y) in pairs)
            (top, bottom) = (top + x, bottom + y);
        return top / bottom;
    }

    private static double Pearson((double, double)[] pairs)
    {
        double x = 0, y = 0, xx = 0, yy = 0, xy = 0, n = pairs.Length;
        foreach ((double a, double b) in pairs)
            (x, y, xx, yy, xy) = (x + a, y + b, xx + a * a, yy + b * b, xy + a * b);
        return (xy - x * y / n) / Math.Sqrt((xx - x * x / n) * (yy - y * y / n));
    }
}
