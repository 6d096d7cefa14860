using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

[Trait("Runs", "OnEveryPath")]
public class RandomTests
{
    private static ReplicateRandom Stream(int replicate, long seed = 42) =>
        new ReplicateRandom(StreamKey.FromSeed(seed)).Start(replicate);

    private static double[] Indices(ReplicateRandom random, int count, int bound)
    {
        int[] indices = new int[count];
        random.NextIndices(indices, bound);
        return Array.ConvertAll(indices, index => (double)index);
    }

    [Fact]
    public void Every_lane_gives_the_reference_outputs_of_xoshiro256_plus_plus()
    {
        // The outputs of the authors' C program from the state (1, 2, 3, 4).
        ulong[] expected =
            [41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205, 9973669472204895162];
        ulong[] state = [.. Enumerable.Range(0, 32).Select(word => (ulong)(word / 8 + 1))],
            words = new ulong[8 * expected.Length];
        Xoshiro.Words(state, words);
        words.Should().Equal(expected.SelectMany(word => Enumerable.Repeat(word, 8)));
    }

    [Fact]
    public void Streams_are_those_of_the_documentation()
    {
        Bootstrap.Run(Enumerable.Range(0, 10), Statistic.Mean, options: Seeded()).Resample<double>(0)
            .Should().Equal(Reference("stream.iid.0"));
        Indices(Stream(9998), 37, 37).Should().Equal(Reference("stream.iid.9998"));
        Indices(Stream(1, seed: -5), 37, 37).Should().Equal(Reference("stream.negative"));
        Indices(Stream(3), 1100, 3 << 29)[^90..].Should().Equal(Reference("stream.redrawn"));
        Indices(new ReplicateRandom(StreamKey.FromSeed(42).ForNested(5)).Start(2), 10, 10)
            .Should().Equal(Reference("stream.nested"));
        ReplicateRandom singles = Stream(7);
        Enumerable.Range(0, 18).Select(i => i < 9 ? singles.NextDouble() : singles.Next(1000))
            .Should().Equal(Reference("stream.singles"));
    }

    [Fact]
    public void Schemes_draw_as_the_documentation_says()
    {
        static BootstrapResult Run(int n, DataResampler resampler) =>
            Bootstrap.Run(Enumerable.Range(0, n), Statistic.Mean, resampler, Seeded());
        Bootstrap.Compare([1, 2], Enumerable.Range(0, 10), Statistic.Mean, Seeded()).Resample<double>(2, 1)
            .Should().Equal(Reference("stream.sample"));
        Run(10, Resampler.Stratified("bbbbaaaaaa")).Resample<double>(2).Should().Equal(Reference("stream.strata"));
        Run(10, Resampler.Bayesian).ResampleWeights(2).ShouldBeNear(Reference("stream.bayesian"), 1e-14);
        Run(100, Resampler.Subsampling(30)).Resample<double>(2).Should().Equal(Reference("stream.subset"));
        Run(300, Resampler.Smoothed(1, keepVariance: false)).Resample<double>(2)[^10..].ShouldBeNear(
            Reference("stream.smoothed"), 1e-14);
        Run(10, Resampler.Balanced).Resample<double>(2).Should().Equal(Reference("stream.balanced"));
        Run(150, Resampler.Stationary(1.5)).Resample<double>(2).Should().Equal(Reference("stream.stationary"));
        Run(10, Resampler.MovingBlock(3)).Resample<double>(2).Should().Equal(Reference("stream.moving"));
        double[] alternating = [.. Enumerable.Range(0, 128).Select(row => row % 2 * 2 - 1.0)];
        Bootstrap.Run(LinearModel.Fit(alternating, []), Resampler.Wild(scaling: ResidualScaling.None), Seeded())
            .Resample<double>(2)
            .Zip(alternating, (response, residual) => response / residual).ShouldBeNear(Reference("stream.signs"));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1025)]
    [InlineData(65_537)]
    [InlineData((1 << 30) + 1)]
    [InlineData(3 << 29)]
    [InlineData(int.MaxValue)]
    public void Indices_are_uniform_in_their_high_and_low_digits(int bound)
    {
        double[] indices = Indices(Stream(0), 1_000_000, bound);
        indices.Min().Should().BeGreaterThanOrEqualTo(0);
        indices.Max().Should().BeLessThan(bound);
        int cells = bound < 100_000 ? bound : 999;
        AssertUniform(indices.Select(index => (int)(index * cells / bound)), cells);
        AssertUniform(indices.Select(index => (int)index % cells), cells);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    [InlineData(1, -1)]
    public void Neighbouring_seeds_and_replicates_are_uncorrelated(int seedStep, int replicateStep)
    {
        const int Count = 40_000;
        Correlation.Pearson(
            Indices(Stream(5, 7), Count, 1000), Indices(Stream(5 + replicateStep, 7 + seedStep), Count, 1000))
            .Should().BeApproximately(0, 4 / Math.Sqrt(Count));
        double[] firsts = [.. Enumerable.Range(1, Count)
            .Select(i => Indices(Stream(Count + i * replicateStep, i * seedStep), 1, 30)[0])];
        AssertUniform(firsts.Chunk(2).Select(pair => (int)(30 * pair[0] + pair[1])), 900);
    }

    private static void AssertUniform(IEnumerable<int> draws, int cells)
    {
        double[] counts = new double[cells];
        foreach (int cell in draws)
            counts[cell]++;
        double expected = counts.Average();
        ChiSquared.CDF(cells - 1, counts.Sum(count => (count - expected) * (count - expected) / expected))
            .Should().BeInRange(1e-4, 1 - 1e-4);
    }
}
