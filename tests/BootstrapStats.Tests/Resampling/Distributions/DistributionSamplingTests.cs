using System.Numerics;
using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

public class DistributionSamplingTests
{
    private const int Count = 40_000;

    /// <summary>In standard errors. There are some thousands of comparisons.</summary>
    private const double Allowed = 4.5;

    private static readonly string[] Repaired =
    [
        "Chi 0.5", "Chi 2.5", "Chi 30.7", "Chi 350.5", "ConwayMaxwellPoisson 800 1", "ConwayMaxwellPoisson 31 0.5",
        "ConwayMaxwellPoisson 0.999 0", "DiscreteUniform 1 2147483647", "Hypergeometric 10 4 0",
        "InverseGaussian 1000 0.0001", "NegativeBinomial", "SkewedGeneralized", "Stable 1 0.5 3 2",
        "StudentT 1 2 Infinity",
    ];

    public static TheoryData<string> Cases => [.. DistributionCases.Names];

    [Fact]
    public void Every_distribution_of_MathNet_is_listed() => DistributionCases.Types.Should().BeEquivalentTo(
        typeof(Normal).Assembly.GetExportedTypes()
            .Where(type => type.IsClass && (type.IsAssignableTo(typeof(IContinuousDistribution))
                || type.IsAssignableTo(typeof(IDiscreteDistribution))))
            .Select(type => type.Name));

    [Theory]
    [MemberData(nameof(Cases))]
    public void Draws_follow_their_distribution(string name)
    {
        IUnivariateDistribution distribution = DistributionCases.Create(name);
        double[] draws = Draws(distribution, Count);
        Array.Sort(draws);
        if (distribution is Stable stable)
        {
            foreach (double t in new[] { 0.2, 0.5, 1.2 }.Select(t => t / stable.Scale))
            {
                Complex expected = Law.Characteristic(stable, t);
                ShouldAverage(draws.Select(x => Math.Cos(t * x)), expected.Real);
                ShouldAverage(draws.Select(x => Math.Sin(t * x)), expected.Imaginary);
            }

            if (stable is not ({ Alpha: 2 } or { Alpha: 1, Beta: 0 } or { Alpha: 0.5, Beta: 1 }))
                return;
        }

        Law law = Law.Of(distribution);
        if (!double.IsNaN(law.Mean))
        {
            ShouldAverage(draws, law.Mean);
            ShouldAverage(draws.Select(x => (x - law.Mean) * (x - law.Mean)), law.Variance);
        }

        foreach (double p in new[] { 0.002, 0.01, 0.05, 0.15, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 0.95, 0.99, 0.998 })
        {
            // MathNet's incomplete gamma function takes anything much smaller for 0.
            double x = draws[(int)(p * Count)] is > 0 and < 1e-14 ? 1e-14 : draws[(int)(p * Count)];
            double share = draws.Count(draw => draw <= x) / (double)Count;
            law.Cdf(x).Should().BeApproximately(
                share, Allowed * Math.Sqrt(share * (1 - share) / Count) + 5.0 / Count, $"that is the share up to {x}");
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_replicate_depends_on_its_own_generator_alone(string name)
    {
        IUnivariateDistribution distribution = DistributionCases.Create(name);
        Random callers = distribution.RandomSource = new Random(7);
        BootstrapResult Run(int threads) => Bootstrap.Run(
            Normals(5), x => x.Sum(), Resampler.Parametric(_ => distribution),
            Seeded(199) with { MaxDegreeOfParallelism = threads });

        BootstrapResult result = Run(1);
        Run(2).Replicates.Should().Equal(result.Replicates);
        result.Resample<double>(150).Sum().Should().Be(result.Replicates[150]);
        distribution.RandomSource.Should().BeSameAs(callers);
        callers.Next().Should().Be(new Random(7).Next());
    }

    [Fact]
    public void A_sampler_that_is_right_is_used_as_it_is()
    {
        foreach (string name in DistributionCases.Names.Where(name => !Repaired.Any(name.StartsWith)))
        {
            IUnivariateDistribution distribution = DistributionCases.Create(name);
            double[] draws = Draws(distribution, 50);
            distribution.RandomSource = Generator();
            draws.Should().Equal(
                draws.Select(_ => (distribution as IContinuousDistribution)?.Sample()
                    ?? ((IDiscreteDistribution)distribution).Sample()).ToArray(), name);
        }
    }

    [Theory]
    [InlineData("Poisson 3e9", "range of an int")]
    [InlineData("Geometric 1e-10", "range of an int")]
    [InlineData("NegativeBinomial 3 1e-9", "range of an int")]
    [InlineData("NegativeBinomial 3 0", "range of an int")]
    [InlineData("ConwayMaxwellPoisson 2 0", "do not die away")]
    [InlineData("Beta Infinity 2", "gives NaN")]
    public void What_cannot_be_sampled_is_refused(string name, string reason) =>
        Refuses(() => Draws(DistributionCases.Create(name), 5), $"*{reason}*Resampler.Parametric(fit,*");

    [Fact]
    public void Your_own_distribution_is_refused_if_its_copies_would_share_a_generator()
    {
        Draws(new Subclass(), 5).Should().Equal(Draws(new Normal(), 5));
        Refuses(() => Draws(new Ignoring(), 5), "*its own RandomSource alone*");

        var forwarding = new Forwarding();
        Random callers = forwarding.RandomSource;
        Refuses(() => Draws(forwarding, 5), "*its own RandomSource alone*");
        forwarding.RandomSource.Should().BeSameAs(callers);
    }

    private static ReplicateRandom Generator() => new ReplicateRandom(default).Start(1);

    private static double[] Draws(IUnivariateDistribution distribution, int count)
    {
        var draws = new double[count];
        DistributionSampling.Simulators(distribution)()(Generator(), draws);
        return draws;
    }

    private static void ShouldAverage(IEnumerable<double> values, double expected)
    {
        double[] all = [.. values];
        double mean = all.Average(), error = Math.Sqrt(all.Average(x => (x - mean) * (x - mean)) / all.Length);
        mean.Should().BeApproximately(expected, Allowed * error + 1e-12);
    }

    private sealed class Subclass : Normal;

    private sealed class Ignoring : Normal, IContinuousDistribution
    {
        private readonly Normal inner = new(new Random(1));

        double IContinuousDistribution.Sample() => inner.Sample();
    }

    private sealed class Forwarding : Normal, IContinuousDistribution
    {
        private readonly Normal inner = new(new Random(1));

        public new Random RandomSource { get => inner.RandomSource; set => inner.RandomSource = value; }

        double IContinuousDistribution.Sample() => inner.Sample();
    }
}
