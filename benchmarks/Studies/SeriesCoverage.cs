using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>Table 2 of C.-M. Kuan, Lecture on Bootstrap (2009), with our defaults and forecasts.</summary>
internal static class SeriesCoverage
{
    private static readonly double[] Continuations = [0, 0.5, 0.7, 0.9, 0.95];

    private static readonly (double Rho, double[] Published)[] Rows =
    [
        (0, [.9514, .9414, .9466, .9284, .8982]), (0.3, [.8494, .8944, .9178, .9150, .8822]),
        (0.6, [.6726, .8100, .8502, .8690, .8822]), (0.9, [.3460, .5314, .6214, .7562, .7742]),
    ];

    public static void Print()
    {
        Heading("The mean of AR(1), n = 200: stationary percentile (published), then defaults; 5,000 samples, B = 999",
            ["ρ", .. Continuations.Select(q => $"Q = {q}"), "Stationary()", "as a function", "CircularBlock()",
                "Sieve()"]);
        foreach ((double rho, double[] published) in Rows)
        {
            double[] rates = Coverages(5000, 999, 0, (random, options) =>
            {
                double[] x = Series(rho, 200, random);
                ConfidenceInterval Of(DataResampler resampler, IntervalMethod? method = null) =>
                    Bootstrap.Run(x, Statistic.Mean, resampler, options).Interval(method);
                return
                [
                    .. Continuations.Select(q => Of(Resampler.StationaryByContinuation(q), IntervalMethod.Percentile)),
                    Of(Resampler.Stationary()),
                    Bootstrap.Run(x, s => s.Average(), Resampler.Stationary(), options).Interval(),
                    Of(Resampler.CircularBlock()), Of(Resampler.Sieve()),
                ];
            });
            Row($"{rho}",
                rates.Select((rate, column) =>
                    $"{rate:.000}" + (column < published.Length ? $" ({published[column]:.000})" : "")));
        }

        Heading(
            "AR(1), n = 100: the coefficient and the forecasts; 3,000 samples, B = 499", "ρ", "lag1", "1 step",
            "10 steps", "1 step, bias-corrected", "10 steps, bias-corrected");
        foreach (double rho in new[] { 0.3, 0.6, 0.9 })
        {
            Row($"{rho}", Rates(3000, 499, (random, options) =>
            {
                double[] x = Series(rho, 110, random);
                AutoregressiveModel model = AutoregressiveModel.Fit(x[..100], order: 1);
                bool[] Covers(AutoregressiveModel fit) =>
                    Bootstrap.Forecast(fit, 10, options: options) is var forecast
                        ? [forecast[0].Interval().Contains(x[100]), forecast[9].Interval().Contains(x[109])]
                        : [];
                return !model.IsStationary ? new bool[5]
                    : [Bootstrap.Run(model, options: options)["lag1"].Interval().Contains(rho), .. Covers(model),
                        .. Covers(model.BiasCorrected(options: options))];
            }));
        }
    }

    public static void PrintDrawdowns()
    {
        Heading("The 95% range of drawdowns of 250 returns; 4,000 samples, B = 999", "Returns", "Holds the next");
        Row("independent normal, 1% a day", Rates(4000, 999, (random, options) =>
        {
            double[] Year() => Sample(250, () => Normal.Sample(random, 0, 0.01));
            ConfidenceInterval range = Bootstrap.Run(Year(), Statistic.MaxDrawdown, options).Interval();
            return [range.Contains(Statistic.MaxDrawdown.Evaluate(Year()))];
        }));
    }

    private static double[] Series(double rho, int count, Random random)
    {
        double value = 0;
        return Sample(count + 100, () => value = rho * value + Normal.Sample(random, 0, 1))[100..];
    }
}
