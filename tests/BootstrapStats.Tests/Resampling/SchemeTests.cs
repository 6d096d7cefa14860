using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

public class SchemeTests
{
    [Fact]
    public void The_Bayesian_mean_has_the_Dirichlet_variance()
    {
        double[] data = Lognormal(10);
        BootstrapResult result = Bootstrap.Run(data, Statistic.Mean, Resampler.Bayesian, Seeded(99_999));
        result.StandardError.ShouldBeNear(Math.Sqrt(data.PopulationVariance() / 11), 0.01);
        result.Interval().Method.Should().Be(IntervalMethod.Percentile);
        result.ResampleWeights(3).Zip(data, (w, x) => w * x).Average().ShouldBeNear(result.Replicates[3]);
        Refuses(() => Bootstrap.Run(data, x => x.Average(), Resampler.Bayesian), "*Statistic.OfWeights*");
    }

    [Fact]
    public void A_function_of_weights_sees_the_same_resamples()
    {
        Statistic<double> mean =
            Statistic.OfWeights<double>((x, w) => x.Zip(w, (value, weight) => value * weight).Sum() / w.Sum());
        foreach (DataResampler resampler in new[]
        {
            Resampler.Iid,
            Resampler.Bayesian,
            Resampler.Cluster(Enumerable.Range(0, 20).Select(row => row % 7))
        })
        {
            Bootstrap.Run(Lognormal(20), mean, resampler, Seeded()).Interval(IntervalMethod.BCa).Limits()
                .ShouldBeNear(
                    Bootstrap.Run(Lognormal(20), Statistic.Mean, resampler, Seeded()).Interval(IntervalMethod.BCa)
                        .Limits());
        }
    }

    [Fact]
    public void Whole_weights_give_the_quantile_and_trimmed_mean_of_the_repeated_rows()
    {
        double[] repeated = [1, 1, 5, 9, 9, 9];
        var window = new WeightedWindow([9, 1, 3, 5]);
        window.Over([3, 2, 0, 1], 1.5, 2.5).Mean.ShouldBeNear(repeated.QuantileCustom(0.3, QuantileDefinition.R7));
        window.Over([3, 2, 0, 1], 1, 5).Should().Be((6.0, 1.0, 9.0));
    }

    [Fact]
    public void Unequal_probabilities_are_followed()
    {
        BootstrapResult result =
            Bootstrap.Run([1, 2, 3, 4, 5], Statistic.Mean, Resampler.Unequal([0, 1, 6, 3, 0]), Seeded(20_000));
        (result.Estimate + result.Bias).Should().BeApproximately(3.2, 0.01);
        result.StandardError.ShouldBeNear(Math.Sqrt(0.36 / 5), 0.02);
        result.Warnings.Codes().Should().Contain(WarningCode.OffCentre);
        Refuses(() => result.Interval(IntervalMethod.Basic), "*Percentile*");
        Refuses(() => Resampler.Unequal([1, -1]), "probabilities[1] is -1*");
        Refuses(
            () => Bootstrap.Run([1, 2], Statistic.Mean, Resampler.Unequal([0, 0])), "*sum of the probabilities is 0*");
    }

    [Fact]
    public void Smaller_resamples_are_rescaled_to_the_whole_sample()
    {
        double[] data = Lognormal(200);
        Bootstrap.Run(data, Statistic.Mean, Resampler.MOutOfN(20), Seeded(49_999))
            .StandardError.ShouldBeNear(Math.Sqrt(data.PopulationVariance() / 200), 0.015);
        BootstrapResult subsampled = Bootstrap.Run(data, Statistic.Mean, Resampler.Subsampling(120), Seeded(49_999));
        subsampled.StandardError.ShouldBeNear(Math.Sqrt(data.Variance() / 200), 0.015);
        subsampled.ResampleIndices(0).Should().HaveCount(120).And.OnlyHaveUniqueItems();
        Refuses(() => subsampled.Interval(IntervalMethod.BCa), "*Basic*");
        Refuses(() => Bootstrap.Run(data, Statistic.Mean, Resampler.Subsampling(200)), "size is 200*at most 199*");
        Refuses(() => Bootstrap.Run(data, Statistic.Sum, Resampler.MOutOfN(20)), "*Statistic.Mean*");
    }

    [Fact]
    public void Subsampling_covers_the_end_of_a_uniform_range()
    {
        var random = new Random(1);
        Enumerable.Range(0, 500).Select(seed => Bootstrap.Run(
                Enumerable.Range(0, 500).Select(_ => random.NextDouble()), x => x.Max(),
                Resampler.Subsampling(10, rate: 1), Seeded(399, seed)))
            .Average(result => result.Interval().Contains(1) ? 1 : 0).Should().BeInRange(0.9, 0.99);
    }

    [Theory]
    [InlineData(3, 4)]
    [InlineData(50, 37)]
    public void Balanced_resampling_uses_each_row_equally(int n, int replicates)
    {
        BootstrapResult result = Bootstrap.Run(Lognormal(n), Statistic.Mean, Resampler.Balanced, Seeded(replicates));
        Enumerable.Range(0, replicates).SelectMany(b => result.ResampleIndices(b)).CountBy(row => row)
            .Should().HaveCount(n).And.OnlyContain(row => row.Value == replicates);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(100)]
    public void Balanced_resamples_vary_as_ordinary_ones(int n) =>
        Bootstrap.Run(Lognormal(n), Statistic.Mean, Resampler.Balanced, Seeded(29_999))
            .StandardError.ShouldBeNear(Math.Sqrt(Lognormal(n).PopulationVariance() / n), 0.02);

    [Fact]
    public void Smoothing_adds_its_variance_unless_it_is_shrunk_away()
    {
        double[] data = Lognormal(20);
        Bootstrap.Run(data, Statistic.Mean, Resampler.Smoothed(2, keepVariance: false), Seeded(49_999)).StandardError
            .ShouldBeNear(Math.Sqrt((data.PopulationVariance() + 4) / 20), 0.01);
        Bootstrap.Run(data, Statistic.Mean, Resampler.Smoothed(), Seeded(49_999))
            .StandardError.ShouldBeNear(Math.Sqrt(data.PopulationVariance() / 20), 0.01);
        Refuses(() => Bootstrap.Run([1, 2], x => x.Sum(), Resampler.Smoothed()), "*Int32*double*");
    }

    [Fact]
    public void Normal_draws_and_the_logarithm_are_accurate()
    {
        double[] draws = new double[200_001], logs = new double[draws.Length];
        Variates.Normals(new ReplicateRandom(StreamKey.FromSeed(1)).Start(0), draws);
        draws.Order().Select((x, rank) => Math.Abs(Normal.CDF(0, 1, x) - (rank + 0.5) / draws.Length)).Max()
            .Should().BeLessThan(1.7 / Math.Sqrt(draws.Length));
        double[] positive = Array.ConvertAll(draws, x => Math.Exp(x * x * x));
        Logarithm.Of(positive, logs);
        positive.Zip(logs).Max(pair => Math.Abs(pair.Second / Math.Log(pair.First) - 1)).Should().BeLessThan(2e-15);
    }

    [Fact]
    public void Enumeration_has_the_multinomial_weights()
    {
        BootstrapResult three = Bootstrap.Run([1, 2, 6], Statistic.Sum, Resampler.Exact);
        three.Replicates.Zip(three.ReplicateWeights).Order()
            .Should().Equal((3, 1), (4, 3), (5, 3), (6, 1), (8, 3), (9, 6), (10, 3), (13, 3), (14, 3), (18, 1));
        BootstrapResult five = Bootstrap.Run([196, -12, 280, 212, 52], Statistic.Mean, Resampler.Exact);
        five.StandardError.Should().BeApproximately(48.41950, 1e-5);
        five.Interval(IntervalMethod.Percentile).Limits().ShouldBeNear([45.6, 236]);
        Bootstrap.Run([0, 0, 1, 1], Statistic.Mean, Resampler.Exact).Interval(IntervalMethod.BC)
            .BiasCorrection.Should().Be(0);
        Refuses(() => Bootstrap.Run(Lognormal(14), Statistic.Mean, Resampler.Exact), "*14 rows*at most 13*");
    }
}
