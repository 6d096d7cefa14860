using System.Globalization;
using System.Reflection;
using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

/// <summary>Every MathNet distribution, at ordinary, large and limiting parameters, named as "Gamma 2 3".</summary>
internal static class DistributionCases
{
    private static readonly (string Type, string Parameters)[] Table =
    [
        ("Bernoulli", "0.3, 0.99, 0, 1"),
        ("Beta", "2 5, 0.5 0.5, 0.3 2, 1 1, 400 900"),
        ("BetaBinomial", "10 2 3, 5 0.5 0.5, 100 30 10"),
        ("BetaScaled", "2 5 -1 3, 0.5 0.5 10 0.1, 300 200 0 50"),
        ("Binomial", "0.3 10, 0.02 100, 0.9 200, 0 5, 1 5, 0.5 0"),
        ("Burr", "1 3 4, 2.5 2 6, 100 20 1"),
        ("Categorical", "1 2 3, 0 0.5 0 0.5 0, 7"),
        ("Cauchy", "0 1, -30 0.2"),
        ("Chi", "1, 4, 30, 350.5, 0.5, 2.5, 30.7"),
        ("ChiSquared", "1, 4, 40, 0.5, 2.5, 5000.5"),
        ("ContinuousUniform", "0 1, -5 1e6"),
        ("ConwayMaxwellPoisson", "2 1, 3 2, 0.5 0, 0.9 0.1, 1.5 0.5, 0.01 3, 100 1, 1000 2, 800 1, 31 0.5, 0.999 0"),
        ("DiscreteUniform", "1 6, -10 10, 3 3, 0 1000000000, 1 2147483647"),
        ("Erlang", "1 2, 3 0.5, 500 4"),
        ("Exponential", "1, 0.001, 250"),
        ("FisherSnedecor", "5 20, 1 30, 2.5 17.5, 20 30"),
        ("Gamma", "2 3, 0.1 1, 0.9 0.01, 1 5, 5000 2"),
        ("Geometric", "0.3, 0.95, 0.0001, 1"),
        ("Hypergeometric", "20 7 5, 50 45 40, 10000 3000 200, 10 4 10, 10 4 0, 10 0 3"),
        ("InverseGamma", "10 2, 12.5 0.1, 400 900, 1.5 3"),
        ("InverseGaussian", "1 1, 3 0.8, 0.5 20, 100 100000, 1000 0.0001"),
        ("Laplace", "0 1, -7 0.2, 1000 50"),
        ("Logistic", "0 1, -7 0.2, 1000 50"),
        ("LogNormal", "0 0.5, 3 0.1, -2 0.8"),
        ("NegativeBinomial", "3 0.6, 0.4 0.1, 2.5 0.9, 50 0.5, 20 0.01, 5000 0.3, 3 1, 0 0.5"),
        ("Normal", "0 1, -7 0.2, 1e6 50"),
        ("Pareto", "1 10, 2.5 30, 3 1.5"),
        ("Poisson", "0.05, 4, 29.9, 30, 45.5, 1000, 1e6, 1e9"),
        ("Rayleigh", "1, 0.02, 300"),
        ("SkewedGeneralizedError", "0 1 0 2, 1 2 0.4 1.5, -3 0.5 -0.7 1, 10 3 0.2 8, 1 2 0.4 0.7, 1 2 0.4 100"),
        ("SkewedGeneralizedT",
            "0 1 0 2 5, 1 2 0.4 1.5 10, -3 0.5 -0.7 3 4, 2 3 0.3 2 200, 1 2 0.4 20 3, 1 2 0 2 Infinity, "
            + "1 2 0 1 Infinity, 1 2 0.4 1.5 Infinity, 1 2 0 Infinity 5, 1 2 0 Infinity Infinity"),
        ("Stable", "2 0 1.5 3, 1 0 2 -1, 0.5 1 2 1, 1.5 0 1 0, 1.7 0.5 2 3, 0.8 -0.6 0.5 0, 1 0.5 1 2, 1 0.5 3 2"),
        ("StudentT", "0 1 10, 3 2 12.5, -1 0.5 1, 0 3 2000, 1 2 Infinity"),
        ("Triangular", "0 1 0.5, -3 10 -1, 2 5 2, 2 5 5"),
        ("TruncatedPareto", "1 3 10, 2 0.5 50, 1 1 20, 1 2 20, 100 8 130"),
        ("Weibull", "1 2, 0.7 10, 3.5 0.2, 60 1000"),
        ("Zipf", "1 10, 2.5 30, 0.5 100, 1.2 1"),
    ];

    public static IEnumerable<string> Types => Table.Select(row => row.Type);

    public static IEnumerable<string> Names =>
        Table.SelectMany(row => row.Parameters.Split(", ").Select(parameters => $"{row.Type} {parameters}"));

    public static IUnivariateDistribution Create(string name)
    {
        string[] words = name.Split(' ');
        double[] values = [.. words[1..].Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        if (words[0] == nameof(Categorical))
            return new Categorical(values);
        ConstructorInfo constructor = typeof(Normal).Assembly.GetType($"{typeof(Normal).Namespace}.{words[0]}")
            .GetConstructors().First(candidate =>
                candidate.GetParameters().Count(parameter => parameter.ParameterType.IsPrimitive) == values.Length);
        return (IUnivariateDistribution)constructor.Invoke([.. constructor.GetParameters().Select((parameter, i) =>
            i < values.Length
                ? Convert.ChangeType(values[i], parameter.ParameterType, CultureInfo.InvariantCulture)
                : null)]);
    }
}
