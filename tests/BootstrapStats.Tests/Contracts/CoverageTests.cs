using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

/// <summary>A few cells of the published tables that benchmarks/Studies reproduces in full.</summary>
public class CoverageTests
{
    [Theory]
    [InlineData(0, 10, 0.9074)]
    [InlineData(0, 50, 0.9280)]
    [InlineData(5, 20, 0.9338)]
    public void Studentized_intervals_cover_as_in_Kuans_first_table(int freedom, int n, double published)
    {
        var random = new Random(1);
        double Draw() =>
            freedom == 0
                ? LogNormal.Sample(random, 0, 1)
                : MathNet.Numerics.Distributions.StudentT.Sample(random, 0, 1, freedom);
        Enumerable.Range(0, 3000)
            .Select(seed =>
                Bootstrap.Run(
                    Enumerable.Range(0, n).Select(_ => Draw()), Statistic.Mean,
                    options: Seeded(999, seed) with { MaxDegreeOfParallelism = 1 }))
            .Average(result =>
                result.Interval(IntervalMethod.Studentized).Contains(freedom == 0 ? Math.Exp(0.5) : 0) ? 1 : 0)
            .Should().BeApproximately(published, 0.02);
    }

    [Theory]
    [InlineData(0.3, 0.7, 0.9178)]
    [InlineData(0.9, 0.95, 0.7742)]
    public void Stationary_intervals_cover_as_in_Kuans_second_table_and_the_defaults_do_better(
        double rho, double continuation, double published)
    {
        double Coverage(DataResampler resampler, IntervalMethod method) => Enumerable.Range(0, 2000)
            .Select(seed =>
                Bootstrap.Run(
                    Series.Autoregressive(rho, 200, new MathNet.Numerics.Random.MersenneTwister(seed)), Statistic.Mean,
                    resampler, Seeded(399, seed)))
            .Average(result => result.Interval(method).Contains(0) ? 1 : 0);
        Coverage(Resampler.StationaryByContinuation(continuation), IntervalMethod.Percentile)
            .Should().BeApproximately(published, 0.04);
        Coverage(Resampler.Stationary(), null).Should().BeGreaterThan(published);
    }
}
