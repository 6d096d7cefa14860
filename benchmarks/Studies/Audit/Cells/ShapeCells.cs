using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Measures of shape and robust spread, as users write them.</summary>
internal static class ShapeCells
{
    public static Cell[] All =>
    [
        One("skewness, exponential", 200, 2, Exponentials(), Moment(3)).OneIn(2),
        One("skewness, normal", 50, 0, Normals(), Moment(3)),
        One("skewness, gamma 4", 60, 1, Iid(random => Gamma.Sample(random, 4, 1)), Moment(3)),
        One("kurtosis, normal", 100, 3, Normals(), Moment(4)),
        One("kurtosis, Laplace", 300, 6, Iid(random => Laplace.Sample(random, 0, 1)), Moment(4)).OneIn(2),
        One("median absolute deviation, normal", 41, Z(0.75), Normals(), MedianDeviation),
        One("mean absolute deviation, exponential", 40, 2 / Math.E, Exponentials(), MeanDeviation),
        One("quartile skewness, exponential", 80, Math.Log(4 / 3.0) / Math.Log(3), Exponentials(), Bowley),
        One("CV, exponential", 25, 1, Exponentials(), Functions.VariationFn),

        One("skewness, lognormal 0.4", 150, (Math.Exp(0.16) + 2) * Math.Sqrt(Math.Exp(0.16) - 1), Lognormals(0.4),
            Moment(3)).OneIn(2).Aside(),
        One("kurtosis, uniform", 60, 1.8, Iid(random => random.NextDouble()), Moment(4)).Aside(),
        One("Geary's ratio, normal", 30, Math.Sqrt(2 / Math.PI), Normals(), Geary).Aside(),
        One("mean less median, exponential", 60, 1 - Math.Log(2), Exponentials(), MeanLessMedian).OneIn(2).Aside(),
        One("interquartile range, normal", 35, 2 * Z(0.75), Normals(), Functions.IqrFn).Aside(),
    ];

    private static Statistic<double> Geary =>
        Statistic.Of<double>(x => MeanDeviation.Evaluate(x) / ArrayStatistics.PopulationStandardDeviation(x));

    private static Statistic<double> MeanLessMedian =>
        Statistic.Of<double>(x => x.Average() - ArrayStatistics.MedianInplace(x));

    private static Statistic<double> MedianDeviation => Statistic.Of<double>(x =>
    {
        double median = ArrayStatistics.MedianInplace(x);
        return ArrayStatistics.MedianInplace(Array.ConvertAll(x, value => Math.Abs(value - median)));
    });

    private static Statistic<double> MeanDeviation =>
        Statistic.Of<double>(x => x.Average() is var mean ? x.Average(value => Math.Abs(value - mean)) : 0);

    private static Statistic<double> Bowley => Statistic.Of<double>(x =>
    {
        double[] five = ArrayStatistics.FiveNumberSummaryInplace(x);
        return (five[3] + five[1] - 2 * five[2]) / (five[3] - five[1]);
    });

    private static Statistic<double> Moment(int power) => Statistic.Of<double>(x =>
    {
        double mean = x.Average(), squares = 0, higher = 0;
        foreach (double value in x)
        {
            double square = (value - mean) * (value - mean);
            (squares, higher) = (squares + square, higher + square * (power == 3 ? value - mean : square));
        }

        return higher / x.Length / Math.Pow(squares / x.Length, power / 2.0);
    });
}
