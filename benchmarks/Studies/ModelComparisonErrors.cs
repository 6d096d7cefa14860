using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>How often a comparison of equally good models names a winner or drops one, at 5%.</summary>
internal static class ModelComparisonErrors
{
    public static void Print(int samples)
    {
        // The first of the losses is the benchmark's.
        void Case(string name, Func<Random, double[][]> draw, DataResampler? resampler = null) =>
            Row(name, Rates(samples, 399, (random, options) =>
            {
                (string, double[] Losses)[] all = [.. draw(random).Select((losses, model) => ($"{model}", losses))];
                BenchmarkComparison test = ModelComparison.BeatsBenchmark(all[0].Losses, all[1..], resampler, options);
                ModelConfidenceSet set = ModelComparison.ConfidenceSet(all, 0.95, resampler, options);
                bool rejects = test.PValue <= 0.05, drops = !set.Excluded.IsEmpty;
                return
                [
                    rejects, !test.Warnings.IsEmpty, rejects && test.Warnings.IsEmpty,
                    drops, !set.Warnings.IsEmpty, drops && set.Warnings.IsEmpty,
                ];
            }));

        Heading(
            "Errors of 5% comparisons of equal models", "Losses, models x rows", "SPA rejects", "Warned", "Silent",
            "Set drops one", "Warned", "Silent");
        foreach ((double rho, int models, int n) in
            new[] { (0, 5, 30), (0, 20, 600), (0.3, 10, 100), (0.5, 10, 250), (0.6, 20, 600), (0.8, 10, 600) })
        {
            Case($"AR({rho}), {models} x {n}", random => Sample(models, () => Series(random, rho, n)));
        }

        Case("AR(0.5) against a constant, 20 x 600",
            random => [new double[600], .. Sample(19, () => Series(random, 0.5, 600))]);
        Case("squared errors, 10 x 100",
            random => Sample(10, () => Array.ConvertAll(Series(random, 0.5, 100), error => error * error)));
        Case("squared errors of overlapping forecasts, 10 x 250", random => Sample(10, () =>
        {
            double[] shocks = Series(random, 0, 261);
            return Enumerable.Range(0, 250).Select(t => Math.Pow(shocks[t..(t + 12)].Sum(), 2)).ToArray();
        }));
        foreach ((int models, int n) in new[] { (2, 60), (10, 60), (10, 250), (10, 600), (10, 1500) })
        {
            Case($"lognormal against a constant, {models} x {n}", random =>
            [
                Sample(n, () => Math.Exp(0.5)),
                .. Sample(models - 1, () => Sample(n, () => LogNormal.Sample(random, 0, 1))),
            ]);
        }

        foreach (double rate in new[] { 0.01, 0.05 })
        {
            Case($"a crash in {rate} of rows against cash, 10 x 250", random =>
                [new double[250], .. Sample(9, () => Sample(
                    250, () => (random.NextDouble() < rate ? 1 : 0) - rate + Normal.Sample(random, 0, 0.02)))]);
        }

        foreach ((double rate, int models, int n) in new[] { (0.2, 10, 50), (0.02, 10, 200), (0.01, 2, 300) })
        {
            Case($"0/1 errors at {rate}, iid, {models} x {n}",
                random => Sample(models, () => Sample(n, () => random.NextDouble() < rate ? 1.0 : 0)), Resampler.Iid);
        }

        Case("20 clusters, 10 x 200",
            random => Sample(10, () => Series(random, 0, 20)
                .SelectMany(shared => Sample(10, () => Normal.Sample(random, shared, 1))).ToArray()),
            Resampler.Cluster(Enumerable.Range(0, 200).Select(row => row / 10)));
    }

    /// <summary>Sets our correction for persistent losses beside the published tests.</summary>
    public static void PrintCorrection(int samples)
    {
        void Case(string name, Func<Random, double[]> losses) => Row(name, Rates(samples, 399, (random, options) =>
        {
            (string, double[])[] models = [.. Enumerable.Range(0, 20).Select(model => ($"{model}", losses(random)))];
            BenchmarkComparison automatic = ModelComparison.BeatsBenchmark(new double[600], models, null, options),
                given = ModelComparison.BeatsBenchmark(new double[600], models, Resampler.Stationary(20), options);
            ModelConfidenceSet set = ModelComparison.ConfidenceSet(models[..10], 0.9, null, options);
            return
            [
                .. new[] { automatic, automatic.Uncorrected(), given, given.Uncorrected() }
                    .Select(test => test.PValue <= 0.05),
                set.Excluded.IsEmpty, !set.Warnings.IsEmpty,
            ];
        }));

        Heading(
            "20 useless models of 600 losses: how often SPA finds a winner, and a 90% set of ten keeps them all",
            "Autocorrelation", "Default", "Uncorrected", "`Stationary(20)`", "Uncorrected", "Set keeps all", "Set warns");
        foreach (double rho in new[] { 0, 0.3, 0.6, 0.8, 0.9 })
            Case($"{rho}", random => Series(random, rho, 600));
        Case("0, with χ² losses", random => Array.ConvertAll(Series(random, 0, 600), error => error * error - 1));
    }

    private static double[] Series(Random random, double rho, int n)
    {
        double last = Normal.Sample(random, 0, 1 / Math.Sqrt(1 - rho * rho));
        return Sample(n, () => last = Normal.Sample(random, rho * last, 1));
    }
}
