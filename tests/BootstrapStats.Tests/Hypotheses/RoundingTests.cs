namespace BootstrapStats.Tests;

/// <summary>Ties, infinities and spreads that are only rounding.</summary>
public class RoundingTests
{
    private static readonly double[] Tenths = [.. Enumerable.Range(100, 60).Select(i => i * 0.1)];
    private static readonly double[] Quotients = [.. Enumerable.Range(100, 60).Select(i => i / 10.0)];

    [Fact]
    public void Differences_that_are_rounding_are_no_evidence()
    {
        BootstrapTest.Paired(Tenths, Quotients, Statistic.Mean, options: Seeded()).PValue.Should().Be(1);
        PermutationTest.Paired(Tenths, Quotients, Statistic.Mean, options: Seeded()).PValue.Should().Be(1);
        BootstrapTest.Paired(Tenths.Select(x => x + 1e-9), Quotients, Statistic.Mean, options: Seeded())
            .PValue.Should().BeLessThan(0.01);
    }

    [Theory]
    [InlineData(36.1, 0.1)]
    [InlineData(1e9 + 0.1, 0.1)]
    [InlineData(3.61e-100, 1e-102)]
    [InlineData(3.61e100, 1e98)]
    public void Ties_hold_at_any_offset_and_scale_and_real_differences_stay(double level, double step)
    {
        static double Gap(double[] a, double[] b) => Math.Abs(a.Average() - b.Average());
        double[] flat = [.. Enumerable.Repeat(level, 5)];
        PermutationTest.Independent([.. flat[1..], level + step], flat, Gap, Alternative.Greater).PValue.Should().Be(1);
        PermutationTest.Independent(flat.Select(x => x + step), flat, Gap, Alternative.Greater)
            .PValue.ShouldBeNear(2.0 / 252);
    }

    [Fact]
    public void Floats_tie_as_they_were_written() =>
        PermutationTest.Independent([0.3f, 0f], [0.1f, 0.2f], Statistic.Mean, Alternative.Greater)
            .PValue.ShouldBeNear(4.0 / 6);

    [Fact]
    public void Dividing_by_a_spread_that_is_rounding_is_dividing_by_zero()
    {
        static double Variance(double[] x) => x.Sum(value => Math.Pow(value - x.Average(), 2)) / (x.Length - 1);
        BootstrapResult result = Bootstrap.Compare<double>(
            [[1.4, 2.1, 2.7], [0.7, 1.1, 1.9]],
            x => (x[0].Average() - x[1].Average()) / Math.Sqrt((Variance(x[0]) + Variance(x[1])) / 2),
            [Resampler.Exact, Resampler.Exact]);
        result.StandardError.Should().BeApproximately(1.61, 0.005);
        result.Warnings.Should().Contain(warning => warning.Message.Contains("only rounding"));
    }

    [Fact]
    public void Each_component_keeps_its_own_replicates()
    {
        double[] data = Normals(30);
        double mean = data.Average();
        VectorResult result = Bootstrap.Run(
            data,
            x => new[] { x.Average(), x.Average() > mean + 0.2 ? double.NaN : x.Max(),
                x.SequenceEqual(data) ? 1 : double.NaN },
            options: Seeded());
        result[0].Replicates.Should().Equal(Bootstrap.Run(data, x => x.Average(), options: Seeded()).Replicates);
        result[1].FailedCount.Should().Be(result[0].Replicates.Count(value => value > mean + 0.2)).And.BePositive();
        result[2].FailedCount.Should().Be(999);
        result[2].Interval().Width.Should().Be(double.PositiveInfinity);
        result.ToString().Should().Contain("FailedReplicates");
    }

    [Fact]
    public void An_infinite_replicate_has_a_rank()
    {
        double[] replicates = [.. Enumerable.Range(1, 999).Select(b => b > 980 ? double.PositiveInfinity : b)];
        BootstrapResult result = Bootstrap.FromReplicates(500, replicates);
        result.Interval(IntervalMethod.Percentile).Limits().Should().Equal(25, 975);
        result.Interval(IntervalMethod.Percentile, 0.99).Upper.Should().Be(double.PositiveInfinity);
        result.Test(990, Alternative.Less).PValue.ShouldBeNear(20.0 / 1000);
    }

    [Fact]
    public void An_infinite_statistic_ties_with_its_like() =>
        PermutationTest.Independent<double>([1, 2], [0, 0], (a, b) => a.Sum() / b.Sum(), Alternative.Greater)
            .PValue.ShouldBeNear(1.0 / 6);

    [Fact]
    public void A_row_without_weight_sets_no_scale()
    {
        (double, double)[] rows = [.. Normals(40).Select(value => (value, 1.0))];
        double[] Limits(double idle) =>
            Bootstrap.Run([.. rows, (idle, 0.0)], Statistic.WeightedMean, options: Seeded()).Interval().Limits();
        Limits(1e30).ShouldBeNear(Limits(0));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(true)]
    [InlineData(false)]
    public void An_enumerated_test_is_never_certain(bool? studentize) =>
        Bootstrap.Run([1.0, 2, 4, 7], Statistic.Mean, Resampler.Exact).Test(1000, studentize: studentize)
            .PValue.Should().BeInRange(double.Epsilon, 0.05);
}
