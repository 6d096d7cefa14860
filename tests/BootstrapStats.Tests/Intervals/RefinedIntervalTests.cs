using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

public class RefinedIntervalTests
{
    [Fact]
    public void ABC_equals_that_of_R()
    {
        (double, double)[] cities = [.. Reference("city.u").Zip(Reference("city.x"))];
        Statistic<double> mean =
            Statistic.OfWeights<double>((x, w) => x.Zip(w, (value, weight) => value * weight).Average());
        foreach (Statistic<double> statistic in new[] { Statistic.Mean, mean })
        {
            Bootstrap.Run(Reference("boot.data"), statistic, options: Seeded(9)).Interval(IntervalMethod.ABC).Limits()
                .ShouldBeNear([57.19276, 226.71727], 1e-7);
        }

        Bootstrap.Run(cities, Statistic.Correlation, options: Seeded(9)).Interval(IntervalMethod.ABC, 0.9).Limits()
            .ShouldBeNear(Reference("abc.correlation"), 1e-6);
        Bootstrap.Run(cities, Statistic.RatioOfSums, options: Seeded(9)).Interval(IntervalMethod.ABC).Limits()
            .ShouldBeNear(Reference("abc.ratio"), 1e-6);
        Bootstrap.Run(Reference("boot.data").Select(x => x + 1e9), Statistic.Mean, options: Seeded(9))
            .Interval(IntervalMethod.ABC).Limits()
            .Select(limit => limit - 1e9).ShouldBeNear(Reference("abc.mean"), 1e-4);
        Refuses(() => Bootstrap.Run(Lognormal(9), Statistic.Median).Interval(IntervalMethod.ABC), "*smooth*BCa*");
        Refuses(() => Bootstrap.Run(Lognormal(9), x => x.Average()).Interval(IntervalMethod.ABC), "*OfWeights*");
    }

    [Fact]
    public void Calibration_under_a_normal_model_finds_Students_interval()
    {
        double[] data = Normals(6);
        double half = 2.570582 * Statistic.Mean.StandardError(data);
        Bootstrap.Run(data, x => x.Average(), Resampler.Parametric(x => Normal.Estimate(x)), Seeded(9999))
            .Interval(IntervalMethod.Calibrated).Limits()
            .Select(limit => limit - data.Average()).ShouldBeNear([-half, half], 0.06);
    }

    [Fact]
    public void The_default_is_finite_and_stays_inside_the_range_of_its_statistic()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            double[] x = Lognormal(4 + seed % 7, seed), y = Lognormal(x.Length, seed + 1000),
                coins = [.. x.Select(value => value > 2 ? 1.0 : 0)];
            static void Within(BootstrapResult result, double least, double greatest) =>
                result.Interval().Limits().Should().OnlyContain(limit => limit >= least && limit <= greatest);
            Within(Bootstrap.Run(x, Statistic.Variance, options: Seeded(199)), 0, double.MaxValue);
            Within(Bootstrap.Run(x.Zip(y), Statistic.Correlation, options: Seeded(199)), -1, 1);
            Within(Bootstrap.Run(x.Zip(y), Statistic.RatioOfSums, options: Seeded(199)), 0, double.MaxValue);
            Within(Bootstrap.Run(coins, Statistic.Mean, options: Seeded(199)), 0, 1);
            Within(Bootstrap.Compare(coins, [0.0, 0, 1], Statistic.Mean, Seeded(199)), -1, 1);
        }
    }

    [Fact]
    public void The_default_suits_the_statistic()
    {
        Bootstrap.Run(Lognormal(20).Zip(Lognormal(20, 2)), Statistic.Correlation, options: Seeded()).Interval()
            .Transformation.Should().Be(Transformation.FisherZ);
        Bootstrap.Run([0, 0, 1, 0, 1, 0], Statistic.Mean, options: Seeded()).Interval()
            .Method.Should().Be(IntervalMethod.BCa);
    }
}
