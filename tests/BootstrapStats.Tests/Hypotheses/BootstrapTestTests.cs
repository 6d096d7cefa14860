using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

public class BootstrapTestTests
{
    private static double TStatistic(double[] x, double mean) => (x.Mean() - mean) / Math.Sqrt(x.Variance() / x.Length);

    [Theory]
    [InlineData(Alternative.TwoSided)]
    [InlineData(Alternative.TwoSidedSymmetric)]
    [InlineData(Alternative.Less)]
    [InlineData(Alternative.Greater)]
    public void A_test_and_its_interval_never_disagree(Alternative alternative)
    {
        BootstrapResult[] results =
        [
            Bootstrap.Run(Lognormal(15), Statistic.Mean, options: Seeded()),
            Bootstrap.Run(Lognormal(15), Statistic.Median, options: Seeded(250)),
            Bootstrap.Run(Lognormal(6), Statistic.Mean, Resampler.Exact),
        ];
        foreach (BootstrapResult result in results)
        {
            ConfidenceInterval interval = result.Test(0, alternative).Interval(0.9);
            foreach (double value in interval.Limits().Where(double.IsFinite)
                .SelectMany(limit => new[] { limit - 1e-7, limit, limit + 1e-7 }))
            {
                TestResult test = result.Test(value, alternative);
                (test.PValue > 0.1).Should().Be(interval.Contains(value));
            }
        }

        IntervalSide side = alternative == Alternative.Less ? IntervalSide.UpperBound
            : alternative == Alternative.Greater ? IntervalSide.LowerBound : IntervalSide.TwoSided;
        ConfidenceInterval matching = results[0].Test(0, alternative).Interval();
        matching.Limits().ShouldBeNear(results[0].Interval(matching.Method, options: new() { Side = side }).Limits());
    }

    [Fact]
    public void An_estimate_on_its_null_has_the_p_value_one()
    {
        BootstrapTest.OneSample([-1, 0, 0, 0, 1], Statistic.Mean, 0, options: Seeded()).PValue.Should().Be(1);
        BootstrapTest.OneSample([-1, 0, 0, 0, 1], Statistic.Mean, 0, Alternative.TwoSidedSymmetric, Seeded())
            .PValue.Should().Be(1);
        BootstrapTest.OneSample([7, 7, 7], Statistic.Mean, 7, options: Seeded()).PValue.Should().Be(1);
    }

    [Fact]
    public void Location_tests_equal_resampling_the_shifted_data()
    {
        double[] x = Lognormal(20), y = Lognormal(20, 2);
        TestResult shifted = BootstrapTest.UnderNull(
            x, s => TStatistic(s, 1.2), s => [.. s.Select(value => value - s.Mean() + 1.2)], options: Seeded());
        TestResult direct = BootstrapTest.OneSample(x, Statistic.Mean, 1.2, options: Seeded());
        direct.Replicates.ShouldBeNear(shifted.Replicates);
        direct.PValue.Should().Be(shifted.PValue);
        BootstrapTest.Paired(x, y, Statistic.Mean, options: Seeded())
            .Statistic.ShouldBeNear(TStatistic([.. x.Zip(y, (a, b) => a - b)], 0));
        BootstrapTest.Independent(x, y, Statistic.Mean, options: Seeded()).Replicates.ShouldBeNear(Bootstrap.Compare(
            [x.Select(value => value - x.Mean()), y.Select(value => value - y.Mean())],
            s => (s[0].Mean() - s[1].Mean()) / Math.Sqrt((s[0].Variance() + s[1].Variance()) / 20),
            options: Seeded()).Replicates);
    }

    [Fact]
    public void A_null_model_gives_the_tabled_critical_values()
    {
        TestResult test = BootstrapTest.UnderNull(
            Normals(10), s => TStatistic(s, 0), Resampler.Parametric(_ => new Normal()), options: Seeded(99_999));
        new[] { test.CriticalValues().Lower, test.CriticalValues().Upper }.ShouldBeNear([-2.262157, 2.262157], 0.015);
        Refuses<InvalidOperationException>(() => test.Interval(), "*no interval*");
    }

    [Fact]
    public void Joint_inference_on_independent_normal_means_reaches_its_closed_forms()
    {
        double[][] rows = [.. Normals(6000).Chunk(3)];
        VectorResult result = Bootstrap.Run(
            rows, r => Enumerable.Range(0, 3).Select(j => r.Average(row => row[j])).ToArray(), options: Seeded(4999));
        result.JointTest().CriticalValues().Upper.ShouldBeNear(ChiSquared.InvCDF(3, 0.95), 0.05);
        (result.SimultaneousIntervals()[1].Width / 2 / result[1].StandardError).ShouldBeNear(
            Normal.InvCDF(0, 1, (1 + Math.Cbrt(0.95)) / 2), 0.025);

        // Under independence the stepdown is Holm's with Šidák's exponents.
        double[] z = [1, 2.4, 1.8],
            nulls = [.. z.Select((value, j) => result[j].Estimate - value * result[j].StandardError)];
        int[] remaining = [1, 3, 2];
        result.StepdownPValues(nulls).ShouldBeNear(
            z.Select((value, j) => 1 - Math.Pow(2 * Normal.CDF(0, 1, value) - 1, remaining[j])), 0.05);
        result.JointTest(nulls).Statistic.ShouldBeNear(z.Sum(value => value * value), 0.1);
    }

    [Fact]
    public void The_nested_Wald_test_approaches_Hotellings()
    {
        VectorResult result = Bootstrap.Run(
            Normals(80).Chunk(2), r => new[] { r.Average(row => row[0]), r.Average(row => row[1]) },
            options: Seeded(1999));
        result.JointTest(nest: true).CriticalValues()
            .Upper.ShouldBeNear(2 * 40 / 38.0 * FisherSnedecor.InvCDF(2, 38, 0.95), 0.15);
    }

    [Fact]
    public void Dependent_components_have_no_Wald_statistic_and_cost_the_stepdown_nothing()
    {
        VectorResult result =
            Bootstrap.Run(Normals(30), x => new[] { x.Average(), 2 * x.Average() }, options: Seeded());
        Refuses<InvalidOperationException>(() => result.JointTest(), "*'[1]'*linear combination*");
        result.StepdownPValues().Should().AllBeEquivalentTo(
            result[0].Test(0, Alternative.TwoSidedSymmetric, studentize: false).PValue);
    }

    [Fact]
    public void The_test_of_a_correlation_matches_its_default_interval()
    {
        BootstrapResult result = Bootstrap.Run(
            Lognormal(10).Zip(Lognormal(10, 2), (x, e) => (x, x + e)), Statistic.Correlation, options: Seeded());
        result.Test().Interval().Limits().ShouldBeNear(result.Interval().Limits());
        result.Test(1).PValue.Should().Be(0.002);
    }

    [Fact]
    public void Rounding_in_constant_data_is_not_significant()
    {
        Bootstrap.Run(Enumerable.Repeat(0.1, 3), x => new[] { x.Average() }, options: Seeded()).StepdownPValues([0.1])
            .Should().Equal(1);
        Bootstrap.Compare(Enumerable.Repeat(0.1, 7), Enumerable.Repeat(0.1, 3), x => x.Average(), Seeded()).Test()
            .PValue.Should().Be(1);
        PermutationTest.Independent(
            [1e9 + 0.1, 1e9 + 0.2], [1e9 + 0.3, 1e9], (a, b) => a.Average() - b.Average(), Alternative.Greater)
            .PValue.Should().Be(4 / 6.0);
    }
}
