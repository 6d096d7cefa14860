using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace BootstrapStats;

/// <summary>The samplers of MathNet 5.0.0 that disagree with their own distribution, and what replaces each.</summary>
internal static class SamplerRepairs
{
    private const double LargestCount = 2e9;
    private const string TooLarge = "its counts can pass the range of an int";

    /// <summary>A draw that any number of threads may share, or null where MathNet's own is right.</summary>
    public static Func<Random, double>? For(IUnivariateDistribution distribution) => distribution switch
    {
        // Counts that overflow are cut short, or are rejected for ever.
        Poisson { Lambda: > LargestCount } or Geometric { P: < 40 / LargestCount } =>
            throw Refusal(distribution, TooLarge),
        NegativeBinomial d when (d.R + 10 * Math.Sqrt(d.R) + 40) * (1 - d.P) / d.P > LargestCount =>
            throw Refusal(d, TooLarge),

        // Mixes over a gamma of rate p, not p / (1 − p), and never returns from a large mean.
        NegativeBinomial d => random => GammaPoisson(random, d.R, (1 - d.P) / d.P),

        // Rounds the degrees of freedom down.
        Chi d when !double.IsInteger(d.DegreesOfFreedom) =>
            random => Math.Sqrt(Gamma.Sample(random, d.DegreesOfFreedom / 2, 0.5)),

        // Sums at most 1,000 terms, which may also overflow.
        ConwayMaxwellPoisson d => LongConwayMaxwellPoisson(d),

        // Overflows one past the upper bound.
        DiscreteUniform { UpperBound: int.MaxValue } d => random => random.NextInt64(d.LowerBound, 1L + d.UpperBound),

        // Always draws at least once.
        Hypergeometric { Draws: 0 } => _ => 0,

        // Loses the smaller root of its quadratic to cancellation.
        InverseGaussian d when d.Mu > 1e5 * d.Lambda => random => d.Mu * UnitInverseGaussian(random, d.Mu / d.Lambda),

        // These two ignore their RandomSource, and their quantile functions fail at a large p.
        SkewedGeneralizedError d => Skewed(d.Location, d.Scale, d.Skew, d.P, double.PositiveInfinity),
        SkewedGeneralizedT d => Skewed(d.Location, d.Scale, d.Skew, d.P, d.Q),

        // Leaves out the shift that scaling brings at α = 1, in the parameters (Nolan's S1) that it uses for other α.
        Stable { Alpha: 1, Beta: not 0, Scale: not 1 } d => random =>
            Stable.Sample(random, 1, d.Beta, d.Scale, d.Location + 2 / Math.PI * d.Beta * d.Scale * Math.Log(d.Scale)),

        // Gives NaN.
        MathNet.Numerics.Distributions.StudentT { DegreesOfFreedom: double.PositiveInfinity } d =>
            random => Normal.Sample(random, d.Location, d.Scale),

        _ => null,
    };

    public static ArgumentException Refusal(IUnivariateDistribution distribution, string reason) => new(
        $"{distribution} cannot be sampled: {reason}. Check its parameters, or draw the values yourself with "
        + "Resampler.Parametric(fit, (model, random) => ...).", nameof(distribution));

    private static double GammaPoisson(Random random, double shape, double scale) =>
        shape > 0 && scale * Gamma.Sample(random, shape, 1) is var mean and > 0 ? Poisson.Sample(random, mean) : 0;

    /// <summary>Michael, Schucany and Haas (1976), with the smaller root as the reciprocal of the larger.</summary>
    private static double UnitInverseGaussian(Random random, double variance)
    {
        double z = Normal.Sample(random, 0, 1), half = variance * z * z / 2;
        double larger = 1 + half + Math.Sqrt(half * (2 + half));
        return random.NextDouble() * (1 + larger) < 1 ? larger : 1 / larger;
    }

    /// <summary>
    /// The distance from the mode is (G(1/p) / G(q))^(1/p), stretched by 1 ± skew. Each gamma G(a) is drawn as
    /// G(a + 1)·U^(1/a), so that a small shape does not underflow.
    /// </summary>
    private static Func<Random, double> Skewed(double location, double scale, double skew, double p, double q)
    {
        // Beyond this the divisor is as good as constant, and its moments would be lost to rounding.
        bool divided = q < 1e8;
        double LogMoment(int k) =>
            SpecialFunctions.GammaLn(1 + (k + 1) / p) - SpecialFunctions.GammaLn(1 + 1 / p) - Math.Log(k + 1)
            + (divided ? SpecialFunctions.GammaLn(q - k / p) - SpecialFunctions.GammaLn(q) : 0);
        double logUnit = LogMoment(2) / 2, mean = 2 * skew * Math.Exp(LogMoment(1) - logUnit);
        double deviation = Math.Sqrt(1 + 3 * skew * skew - mean * mean);
        return random =>
        {
            double log = Math.Log(Gamma.Sample(random, 1 + 1 / p, 1));
            if (divided)
                log -= Math.Log(Gamma.Sample(random, 1 + q, 1)) + Math.Log(1 - random.NextDouble()) / q;
            double distance = random.NextDouble() * Math.Exp(log / p - logUnit);
            double side = 2 * random.NextDouble() < 1 + skew ? skew + 1 : skew - 1;
            return location + scale * (side * distance - mean) / deviation;
        };
    }

    /// <summary>Inversion of a table of the terms λ^k / k!^ν, where MathNet's sum of them falls short.</summary>
    private static Func<Random, double>? LongConwayMaxwellPoisson(ConwayMaxwellPoisson distribution)
    {
        const int TermsSummed = 1000, MostTerms = 1 << 22;
        List<double> logs = [0];
        double peak = 0;
        while (logs[^1] > peak - 50)
        {
            if (logs.Count == MostTerms)
                throw Refusal(distribution, "its probabilities do not die away within four million counts");
            logs.Add(logs[^1] + Math.Log(distribution.Lambda) - distribution.Nu * Math.Log(logs.Count));
            peak = Math.Max(peak, logs[^1]);
        }

        double total = 0;
        double[] sums = [.. logs.Select(log => total += Math.Exp(log - peak))];
        if (double.IsFinite(total * Math.Exp(peak)) && sums[Math.Min(TermsSummed, sums.Length) - 1] > total - 1e-9)
            return null;
        return random => Array.BinarySearch(sums, (1 - random.NextDouble()) * total) is var at && at < 0 ? ~at : at;
    }
}
