using MathNet.Numerics.Distributions;

namespace BootstrapStats;

/// <summary>Draws from a MathNet distribution with a replicate's random numbers.</summary>
internal static class DistributionSampling
{
    public static Func<Simulator<double>> Simulators(IUnivariateDistribution? distribution)
    {
        if (distribution is not (IContinuousDistribution or IDiscreteDistribution))
        {
            throw new ArgumentException(
                $"The distribution is {distribution?.ToString() ?? "null"}, which cannot be sampled. "
                + $"Give a continuous or discrete MathNet distribution.", nameof(distribution));
        }

        Func<Random, double>? repair = SamplerRepairs.For(distribution);
        if (repair is null && distribution.GetType().Assembly != typeof(Normal).Assembly)
            CheckCopiesAreIndependent(distribution);

        return () =>
        {
            Func<Random, double> draw = repair ?? OwnSampler(distribution);
            return (random, sample) =>
            {
                for (int i = 0; i < sample.Length; i++)
                {
                    sample[i] = draw(random);
                    if (double.IsNaN(sample[i]))
                        throw SamplerRepairs.Refusal(distribution, "its sampler gives NaN");
                }
            };
        };
    }

    /// <summary>
    /// A distribution holds its generator, so each thread needs its own copy and the caller's must be left alone.
    /// </summary>
    private static Func<Random, double> OwnSampler(IUnivariateDistribution distribution)
    {
        var own = (IUnivariateDistribution)ShallowCopy(distribution);
        Random? source = null;
        return random =>
        {
            if (random != source)
                own.RandomSource = source = random;
            return own is IContinuousDistribution continuous
                ? continuous.Sample()
                : ((IDiscreteDistribution)own).Sample();
        };
    }

    /// <summary>A caller's own class may keep its generator, or other state, in an object that copies share.</summary>
    private static void CheckCopiesAreIndependent(IUnivariateDistribution distribution)
    {
        Random original = distribution.RandomSource;
        Func<Random, double> draw = OwnSampler(distribution);

        // An odd number of draws, to catch a sampler that makes them in pairs and keeps the spare.
        double[] Draws() => [.. Enumerable.Repeat(new Random(1), 63).Select(draw)];
        bool repeats = Draws().SequenceEqual(Draws()), shares = distribution.RandomSource != original;
        if (shares)
            distribution.RandomSource = original;
        if (shares || !repeats)
            throw SamplerRepairs.Refusal(distribution, "a copy of it does not draw from its own RandomSource alone");
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    private static extern object ShallowCopy(object original);
}
