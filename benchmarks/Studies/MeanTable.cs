using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>Table 1 of C.-M. Kuan, Lecture on Bootstrap (2009).</summary>
internal static class MeanTable
{
    private static readonly int[] Sizes = [10, 20, 50, 100];

    public static void Print()
    {
        Heading(
            "Coverage of the mean: studentized (published) / mean ± 1.96 s/√n; 20,000 samples, B = 999",
            ["Data", .. Sizes.Select(n => $"n = {n}")]);
        Line("exp(N(0,1))", random => LogNormal.Sample(random, 0, 1), Math.Exp(0.5), [.9074, .9192, .9280, .9346]);
        Line("t(5)", random => StudentT.Sample(random, 0, 1, 5), 0, [.9396, .9338, .9434, .9408]);
        Line("t(8)", random => StudentT.Sample(random, 0, 1, 8), 0, [.9430, .9458, .9470, .9460]);
        Line("t(11)", random => StudentT.Sample(random, 0, 1, 11), 0, [.9436, .9460, .9494, .9506]);
    }

    private static void Line(string name, Func<Random, double> draw, double truth, double[] published) =>
        Row(name, Sizes.Select((n, column) =>
        {
            double[] rates = Coverages(20_000, 999, truth, (random, options) =>
            {
                double[] x = Sample(n, () => draw(random));
                BootstrapResult result = Bootstrap.Run(x, Statistic.Mean, options: options);
                return
                [
                    result.Interval(IntervalMethod.Studentized),
                    result.Interval(new Textbook(Statistic.Mean.StandardError(x)))
                ];
            });
            return $"{rates[0]:.000} ({published[column]:.000}) / {rates[1]:.000}";
        }));

    private sealed class Textbook(double error) : IntervalMethod("mean ± 1.96 s/√n")
    {
        protected override double Limit(IntervalContext context, double probability) =>
            context.Estimate + Math.CopySign(1.96 * error, probability - 0.5);
    }
}
