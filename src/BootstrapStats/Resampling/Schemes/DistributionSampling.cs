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
                $"The distribution is {distribution?.ToString() ?? "null"}, which cannot be sampled. Give a continuous or discrete MathNet distribution.", nameof(distribution));
        }

        return () =>
        {
            // A distribution holds its generator, so each thread needs its own and the caller's must be left alone.
            var own = (IUnivariateDistribution)ShallowCopy(distribution);
            return (random, sample) =>
            {
                own.RandomSource = random;
                for (int i = 0; i < sample.Length; i++)
                    sample[i] = own is IContinuousDistribution continuous ? continuous.Sample() : ((IDiscreteDistribution)own).Sample();
            };
        };
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    private static extern object ShallowCopy(object original);
}
