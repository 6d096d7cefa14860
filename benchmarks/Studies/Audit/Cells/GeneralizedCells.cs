using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Benchmarks.Audit.Regressions;
using static BootstrapStats.Resampler;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Events, counts and amounts, whose index has the slope ½.</summary>
internal static class GeneralizedCells
{
    private const double Truth = 0.5;

    public static Cell[] All =>
    [
        Slope("logistic", 40, Family.Logistic, Normals(), Event(0), Pairs),
        Slope("logistic", 200, Family.Logistic, Normals(), Event(0), Pairs),
        Slope("logistic, rare events", 300, Family.Logistic, Normals(), Event(-3), Pairs),
        Slope("logistic, dummy in 15 rows", 100, Family.Logistic, Dummy(15), Event(-1.5), Pairs).OneIn(4),
        Slope("logistic, scores", 100, Family.Logistic, Normals(), Event(0), Wild()),
        Slope("probit", 100, Family.Probit, Normals(),
            (random, index) => Gauss(random) < index ? 1 : 0, Pairs).OneIn(2),
        Slope("Poisson", 60, Family.Poisson, Normals(),
            (random, index) => Poisson.Sample(random, Math.Exp(index)), Pairs),
        Slope("Poisson, overdispersed", 100, Family.Poisson, Normals(), Overdispersed, Pairs),
        Slope("Poisson, overdispersed, scores", 100, Family.Poisson, Normals(), Overdispersed, Wild()),
        Slope("Poisson, overdispersed, parametric", 60, Family.Poisson, Normals(), Overdispersed, Parametric())
            .OneIn(4),
        Slope("gamma", 50, Family.Gamma, Normals(),
            (random, index) => Math.Exp(index) * Gamma.Sample(random, 2, 2), Pairs),

        // For a standard normal predictor, the average slope of Φ(bx) is b·φ(0)/√(1 + b²).
        new Cell("probit, marginal effect, 100", 100, Truth / Math.Sqrt(2 * Math.PI * (1 + Truth * Truth)),
            (random, options) =>
            {
                double[] x = Normals()(random, 100);
                bool[] y = [.. x.Select(value => Gauss(random) < Truth * value)];
                return Bootstrap.Run(
                    GeneralizedLinearModel.Fit(y, [("x", x)], Family.Probit).MarginalEffects(), options: options)["x"];
            }).OneIn(2),
    ];

    private static Func<Random, double, double> Event(double intercept) =>
        (random, index) => random.NextDouble() * (1 + Math.Exp(-intercept - index)) < 1 ? 1 : 0;

    private static double Overdispersed(Random random, double index) =>
        Poisson.Sample(random, Math.Exp(1 + index) * Gamma.Sample(random, 2, 2));

    /// <summary>A sample that is itself separated is refused, and gives no interval, so another is drawn.</summary>
    private static Cell Slope(
        string name, int n, Family family, Population<double> predictor, Func<Random, double, double> draw,
        Resampler scheme) => new($"{name}, {n}", n, Truth, (random, options) =>
    {
        while (true)
        {
            double[] x = predictor(random, n), y = [.. x.Select(value => draw(random, Truth * value))];
            try
            {
                return Bootstrap.Run(GeneralizedLinearModel.Fit(y, [("x", x)], family), scheme, options)["x"];
            }
            catch (ArgumentException refusal) when (refusal.Message.StartsWith("Separation", StringComparison.Ordinal))
            {
            }
        }
    });
}
