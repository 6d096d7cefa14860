using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>How often a quantile of simulated paths holds for the real future.</summary>
internal static class ForecastCoverage
{
    private const int Weeks = 150;

    public static void Print(int samples)
    {
        Heading(
            $"A backlog's date from 12 weeks, {samples} samples", "Items a week",
            "85%", "95%", "85%, straight from the history");
        (string Name, Func<Random, double> Done, double Backlog)[] cases =
        [
            ("Poisson(5), backlog 50", r => Poisson.Sample(r, 5), 50),
            ("Poisson(8), backlog 200", r => Poisson.Sample(r, 8), 200),
            ("Poisson(5), backlog 300", r => Poisson.Sample(r, 5), 300),
            ("overdispersed, mean 6, backlog 120", r => Poisson.Sample(r, Gamma.Sample(r, 3, 0.5)), 120),
            ("a fifth of weeks idle, backlog 100", r => r.NextDouble() < 0.2 ? 0 : Poisson.Sample(r, 7), 100),
        ];
        foreach ((string name, Func<Random, double> done, double backlog) in cases)
        {
            double Date(double[] path)
            {
                double total = 0;
                return Array.FindIndex(path, items => (total += items) >= backlog) is >= 0 and var week ? week + 1
                    : double.PositiveInfinity;
            }

            Row(name, Rates(samples, 999, (random, options) =>
            {
                double[] history = Sample(12, () => done(random));
                double real = Date(Sample(Weeks, () => done(random)));
                SimulationResult dates = Bootstrap.Simulate(history, Weeks, Date, options);
                double[] straight = [.. Sample(999, () => Date(random.GetItems(history, Weeks))).Order()];
                return [real <= dates.Quantile(0.85), real <= dates.Quantile(0.95), real <= straight[849]];
            }));
        }

        Heading(
            $"The total of 360 steps from 240, {samples / 4} samples", "AR(1)", "5% to 95%, iid", "Stationary", "Circular");
        foreach (double correlation in new[] { 0, 0.5 })
        {
            Row($"{correlation}", Rates(samples / 4, 499, (random, options) =>
            {
                double level = 0;
                double[] series = Sample(700, () => level = correlation * level + Normal.Sample(random, 0, 1))[100..];
                return [.. new[] { Resampler.Iid, Resampler.Stationary(), Resampler.CircularBlock() }
                    .Select(resampler => Bootstrap.Simulate(series[..240], 360, path => path.Sum(), resampler, options))
                    .Select(totals => totals.ChanceAtMost(series[240..].Sum()) is >= 0.05 and <= 0.95)];
            }));
        }
    }
}
