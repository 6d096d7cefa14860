using MathNet.Numerics.Distributions;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Tables of a few rows whose events are resampled, with the slope ½ from one row to the next.</summary>
internal static class TrialCells
{
    private const double Truth = 0.5;

    public static Cell[] All =>
    [
        Table("two shares of 1,000", 2, 1000, Family.Logistic, (random, index) => Share(random, index - 2, 1000)),
        Table("two shares of 60", 2, 60, Family.Logistic, (random, index) => Share(random, index - 1, 60)),
        Table("six doses of 20", 6, 20, Family.Logistic, (random, index) => Share(random, index - 1.5, 20)),
        Table("two counts near 30", 2, 1, Family.Poisson,
            (random, index) => Poisson.Sample(random, 25 * Math.Exp(index))),
    ];

    private static double Share(Random random, double index, int trials) =>
        (double)Binomial.Sample(random, 1 / (1 + Math.Exp(-index)), trials) / trials;

    private static Cell Table(string name, int rows, int trials, Family family, Func<Random, double, double> draw) =>
        new Cell(name, Math.Max(25, trials), Truth, (random, options) =>
        {
            double[] x = [.. Enumerable.Range(0, rows).Select(row => (double)row)];
            var model = GeneralizedLinearModel.Fit(
                Array.ConvertAll(x, value => draw(random, Truth * value)), [("x", x)], family,
                new() { Weights = Enumerable.Repeat<double>(trials, rows) });
            return Bootstrap.Run(model, Resampler.Parametric(), options)["x"];
        }).Aside();
}
