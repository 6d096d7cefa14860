using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>The power that a pilot of 100,000 units predicts, beside that of real runs on new data.</summary>
internal static class PowerAccuracy
{
    private const int PilotUnits = 100_000;

    /// <summary>Each gives the rows of one unit under a lift.</summary>
    private static readonly (string Name, Func<Random, double, double[]> Unit, Statistic<double> Statistic, double[] Lifts)[]
        Cases =
    [
        ("normal mean", (r, lift) => [(1 + lift) * Normal.Sample(r, 10, 2)], Statistic.Mean, [0.25, 0.1, -0.02]),
        ("lognormal mean", (r, lift) => [(1 + lift) * Skewed(r)], Statistic.Mean, [1, -0.25, 0.1]),
        ("revenue, 5% buy", (r, lift) => [r.NextDouble() < 0.05 ? (1 + lift) * Skewed(r) : 0], Statistic.Mean, [2, 0.3]),
        ("2% convert", (r, lift) => [r.NextDouble() < 0.02 * (1 + lift) ? 1 : 0], Statistic.Mean, [2, -0.6, 0.3]),
        ("80% convert", (r, lift) => [r.NextDouble() < 0.8 * (1 + lift) ? 1 : 0], Statistic.Mean, [0.2, -0.05]),
        ("median", (r, lift) => [(1 + lift) * Skewed(r)], Statistic.Median, [1, 0.1]),
        ("99% quantile", (r, lift) => [(1 + lift) * Skewed(r)], Statistic.Quantile(0.99), [0.8, 0.5, 0.25]),
        ("mean in clusters", Spending, Statistic.Mean, [1, 0.1]),
        ("share in clusters", Converting, Statistic.Mean, [0.6, -0.4, 0.1]),
    ];

    public static void Print(int samples)
    {
        Heading($"Power, from {samples} real runs", "Data", "Lift", "Units", "Predicted", "Real", "Difference");
        foreach ((string name, Func<Random, double, double[]> unit, Statistic<double> statistic, double[] lifts) in Cases)
        {
            (double[] Rows, DataResampler? Resampler) Arm(Random random, int units, double lift)
            {
                double[][] all = Sample(units, () => unit(random, lift));
                return ([.. all.SelectMany(own => own)], all.All(own => own.Length == 1) ? null
                    : Resampler.Cluster(all.SelectMany((own, label) => own.Select(_ => label))));
            }

            (double[] pilot, DataResampler? resampler) = Arm(new Random(1), PilotUnits, 0);
            var plan = PowerStudy.Of(pilot, statistic, resampler, options: new() { Seed = 1 });
            foreach ((double lift, int units) in lifts.Select(lift => (lift, plan.UnitsFor(lift))))
            {
                double predicted = plan.PowerAt(lift, units), real = Rates(samples, 1999, (random, options) =>
                {
                    var (treated, control) = (Arm(random, units, lift), Arm(random, units, 0));
                    Contrast contrast = control.Rows.Any(row => row > 0) ? Contrast.RelativeChange : Contrast.Difference;
                    return [!Bootstrap.Compare(
                        treated.Rows, control.Rows, statistic, contrast, treated.Resampler, control.Resampler, options)
                        .Interval().Contains(0)];
                })[0];
                Row(name, [$"{lift:P0}", $"{units:N0}", $"{predicted:.000}", $"{real:.000}", $"{predicted - real:.000}"]);
            }
        }
    }

    private static double Skewed(Random random) => LogNormal.Sample(random, 0, 1);

    private static double[] Spending(Random random, double lift)
    {
        double habit = (1 + lift) * LogNormal.Sample(random, 0, 0.6);
        return Sample(random.Next(2, 9), () => habit * Exponential.Sample(random, 1));
    }

    private static double[] Converting(Random random, double lift)
    {
        double habit = (1 + lift) * Beta.Sample(random, 2, 8);
        return Sample(random.Next(2, 9), () => random.NextDouble() < habit ? 1.0 : 0);
    }
}
