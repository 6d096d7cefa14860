using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>Whether what a result says of itself is true.</summary>
internal static class Reliability
{
    private const int Seeds = 1000;

    private static readonly double[] Data = [.. LogNormal.Samples(new Random(1), 0, 1).Take(30)];

    public static void PrintMonteCarlo()
    {
        var accuracy = new Accuracy { RelativeError = 0.05 };
        BootstrapResult ideal = Run(9_999_999, -1);
        double edge = ideal.Interval().Lower;
        BootstrapResult[] runs = [.. ParallelEnumerable.Range(0, Seeds).Select(seed => Run(1999, seed))];
        void Line(
            string name, Func<BootstrapResult, (double Value, double Error)> figure,
            Func<BootstrapResult, (double Value, int Count)> extended, double origin = 0)
        {
            (double Value, double Error)[] figures = [.. runs.AsParallel().Select(figure)];
            (double Value, int Count)[] longer =
                [.. ParallelEnumerable.Range(0, Seeds).Select(seed => extended(Run(19, seed)))];
            double truth = figure(ideal).Value;
            Row(name,
            [
                $"{figures.Average(own => own.Error) / figures.Select(own => own.Value).StandardDeviation():0.00}",
                $"{longer.Average(own => Math.Abs(own.Value - truth) <= 0.05 * Math.Abs(truth - origin) ? 1 : 0):.000}",
                $"{longer.Select(own => (double)own.Count).Median():N0}",
            ]);
        }

        Heading(
            "The mean of 30 lognormal values, over 1,000 seeds", "Figure", "Reported error / true spread, B = 1,999",
            "Within 5% when asked for at 95%", "Median B");
        Line("standard error", run => (run.StandardError, run.MonteCarloError.StandardError),
            run => run.ExtendForStandardError(accuracy) is var own ? (own.StandardError, own.ReplicateCount) : default);
        Line("p-value near 0.05", run => run.Test(edge) is var test ? (test.PValue, test.MonteCarloError) : default,
            run => run.Test(edge).ExtendForPValue(accuracy) is var own ? (own.PValue, own.ReplicateCount) : default);
        foreach (IntervalMethod method in new[]
        {
            IntervalMethod.Percentile,
            IntervalMethod.BCa,
            IntervalMethod.Studentized
        })
        {
            Line($"upper {method} limit",
                run => run.Interval(method) is var interval
                    ? (interval.Upper, interval.MonteCarloError.Upper)
                    : default,
                run => run.ExtendForInterval(accuracy, method) is var own
                    ? (own.Interval(method).Upper, own.ReplicateCount)
                    : default, ideal.Estimate);
        }
    }

    public static void PrintWarnings()
    {
        Heading(
            "How often a default interval carries a warning; 2,000 samples of 50, B = 1,999", "Case", "Warning",
            "Share");
        foreach (Statistic<double> statistic in new[]
        {
            Statistic.Mean,
            Statistic.Median,
            Statistic.Variance,
            Statistic.TrimmedMean(0.2),
            Statistic.Of<double>(Enumerable.Average, name: "mean as a function")
        })
        {
            Warned($"{statistic}, normal", Scenario.Gauss, statistic, null);
        }

        Warned("maximum, uniform", random => random.NextDouble(), Statistic.Of<double>(Enumerable.Max),
            WarningCode.ExtremeStatistic);
        Warned("mean, Cauchy", random => Cauchy.Sample(random, 0, 1), Statistic.Mean, WarningCode.HeavyTails);
        Warned("max(0, mean), normal about 0", Scenario.Gauss, Statistic.Of<double>(x => Math.Max(0, x.Average())),
            WarningCode.Boundary);
        Warned("median, Poisson(10)", random => Poisson.Sample(random, 10), Statistic.Median,
            WarningCode.LumpyDistribution);
    }

    private static BootstrapResult Run(int replicates, int seed) =>
        Bootstrap.Run(
            Data, Statistic.Mean, options: new() { Replicates = replicates, Seed = seed, MaxDegreeOfParallelism = 1 });

    private static void Warned(string name, Func<Random, double> draw, Statistic<double> statistic, WarningCode? code)
    {
        double[] rates = Rates(2000, 1999, (random, options) =>
            [Bootstrap.Run(Sample(50, () => draw(random)), statistic, options: options).Interval()
                .Warnings.Any(warning => warning.Code == (code ?? warning.Code))]);
        Row(name, [code?.ToString() ?? "any", $"{rates[0]:.000}"]);
    }
}
