using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

/// <summary>
/// What draws should follow: MathNet's own mean, variance and CDF, except where those are at fault. A moment that
/// does not exist, or that no sample of this size could show, is NaN.
/// </summary>
internal sealed record Law(double Mean, double Variance, Func<double, double> Cdf)
{
    public static Law Of(IUnivariateDistribution distribution) => distribution switch
    {
        // Its CDF is NaN at p = 1.
        Binomial { P: 1 } d => FromMasses(d.N, d.Probability),

        // Its moments overflow. The mean is √2·Γ((k + 1)/2) / Γ(k/2), and the mean square is k.
        Chi { DegreesOfFreedom: > 300 and var k } d when Math.Sqrt(2) * Math.Exp(
            SpecialFunctions.GammaLn((k + 1) / 2) - SpecialFunctions.GammaLn(k / 2)) is var mean =>
            new(mean, k - mean * mean, d.CumulativeDistribution),

        // Its moments and probabilities stop at 1,000 terms, as its sampler does.
        ConwayMaxwellPoisson d => FromLogWeights(
            50_000, k => k * Math.Log(d.Lambda) - d.Nu * SpecialFunctions.FactorialLn(k)),

        // Its mean overflows an int.
        DiscreteUniform { UpperBound: int.MaxValue } d =>
            new((d.LowerBound + (double)d.UpperBound) / 2, d.Variance, d.CumulativeDistribution),

        // Its variance overflows an int.
        Hypergeometric { Population: > 1000 } d => FromMasses(d.Draws, k => Math.Exp(
            SpecialFunctions.BinomialLn(d.Success, k) - SpecialFunctions.BinomialLn(d.Population, d.Draws)
            + SpecialFunctions.BinomialLn(d.Population - d.Success, d.Draws - k))),

        // Its CDF multiplies by exp(2λ/μ), which overflows.
        InverseGaussian d when d.Lambda > 300 * d.Mu =>
            new(d.Mean, d.Variance, x => Integrate.GaussLegendre(d.Density, d.Mean - 10 * d.StdDev, x, 128)),
        InverseGaussian d when d.Mu > 1000 * d.Lambda => new(double.NaN, double.NaN, d.CumulativeDistribution),

        // Their CDFs take a tiny power of the distance from the mode for 0.
        SkewedGeneralizedError { P: > 10 } or SkewedGeneralizedT { P: > 10 and < double.PositiveInfinity } =>
            FromDensity((IContinuousDistribution)distribution),

        // It has no variance to give.
        Zipf d => FromMasses(d.N, k => k == 0 ? 0 : d.Probability(k)),

        Cauchy or InverseGamma { Shape: <= 2 } or Pareto { Shape: <= 2 } or Stable { Alpha: < 2 } =>
            new(double.NaN, double.NaN, distribution.CumulativeDistribution),
        _ => new(distribution.Mean, distribution.Variance, distribution.CumulativeDistribution),
    };

    /// <summary>Most stable laws have no CDF in closed form, but all have this: Nolan's S1, for t above 0.</summary>
    public static Complex Characteristic(Stable d, double t)
    {
        double twist = d.Alpha == 1 ? -2 / Math.PI * Math.Log(t) : Math.Tan(Math.PI * d.Alpha / 2);
        return Complex.Exp(
            new Complex(0, d.Location * t) - Math.Pow(d.Scale * t, d.Alpha) * new Complex(1, -d.Beta * twist));
    }

    private static Law FromDensity(IContinuousDistribution d) => new(
        d.Mean, d.Variance, x => Integrate.GaussLegendre(d.Density, d.Mean - 5 * d.StdDev, x, 1024));

    private static Law FromLogWeights(int last, Func<int, double> log)
    {
        double peak = Enumerable.Range(0, last + 1).Max(log);
        double total = Enumerable.Range(0, last + 1).Sum(k => Math.Exp(log(k) - peak));
        return FromMasses(last, k => Math.Exp(log(k) - peak) / total);
    }

    private static Law FromMasses(int last, Func<int, double> mass)
    {
        double[] masses = [.. Enumerable.Range(0, last + 1).Select(mass)];
        double mean = masses.Select((p, k) => p * k).Sum();
        return new(mean, masses.Select((p, k) => p * (k - mean) * (k - mean)).Sum(), x => masses[..((int)x + 1)].Sum());
    }
}
