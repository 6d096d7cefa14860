using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

public class ParametricTests
{
    [Fact]
    public void The_mean_of_a_fitted_exponential_has_its_gamma_distribution()
    {
        double[] hours = Reference("boot.data");
        BootstrapResult result = Bootstrap.Run(
            hours, Statistic.Mean, Resampler.Parametric(x => new Exponential(1 / x.Average())), Seeded(49_999));
        var exact = new Gamma(12, 12 / hours.Average());
        result.StandardError.ShouldBeNear(exact.StdDev, 0.015);
        result.Interval(IntervalMethod.Percentile).Limits()
            .ShouldBeNear(
                [exact.InverseCumulativeDistribution(0.025), exact.InverseCumulativeDistribution(0.975)], 0.01);
    }

    [Fact]
    public void The_studentized_interval_of_a_fitted_normal_is_Students()
    {
        double[] data = Normals(10);
        double half = 2.262157 * Statistic.Mean.StandardError(data);
        Bootstrap.Run(data, Statistic.Mean, Resampler.Parametric(x => Normal.Estimate(x)), Seeded(49_999))
            .Interval(IntervalMethod.Studentized).Limits()
            .ShouldBeNear([data.Average() - half, data.Average() + half], 0.025);
    }

    [Fact]
    public void A_generator_may_make_any_type()
    {
        bool[] tosses = [.. Enumerable.Range(0, 100).Select(i => i < 20)];
        DataResampler coin =
            Resampler.Parametric((bool[] x) => x.Count(heads => heads) / 100.0, (p, random) => random.NextDouble() < p);
        Bootstrap.Run(tosses, x => x.Count(heads => heads), coin, Seeded(9999)).StandardError.ShouldBeNear(4, 0.03);
    }
}
