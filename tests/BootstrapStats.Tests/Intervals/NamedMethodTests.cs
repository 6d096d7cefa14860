namespace BootstrapStats.Tests;

public class NamedMethodTests
{
    private static BootstrapResult OneTo999 =>
        Bootstrap.FromReplicates(500, Enumerable.Range(1, 999).Select(i => (double)i), new() { SampleSize = 10 });

    [Fact]
    public void Percentile_ranks_follow_the_rule()
    {
        OneTo999.Interval(IntervalMethod.Percentile).Limits().Should().Equal(25, 975);
        OneTo999.Interval(IntervalMethod.Percentile, 0.8).Limits().Should().Equal(100, 900);
        OneTo999.Interval(IntervalMethod.Percentile, options: IntervalOptions.SciPy).Limits()
            .ShouldBeNear([25.95, 974.05]);
        BootstrapResult squares = Bootstrap.FromReplicates(2500, Enumerable.Range(1, 100).Select(i => (double)i * i));
        squares.Interval(IntervalMethod.Percentile).Limits().ShouldBeNear([6.625, 9697.575]);
        squares.Interval(IntervalMethod.Percentile, options: IntervalOptions.SciPy).Limits()
            .ShouldBeNear([12.325, 9511.375]);
        squares.Interval(IntervalMethod.Percentile, options: IntervalOptions.RBoot).Limits()
            .ShouldBeNear([6.8345087, 9689.3203574]);
    }

    [Fact]
    public void Published_replicates_give_their_published_summary()
    {
        BootstrapResult result = Bootstrap.FromReplicates(0.1,
            [-.155, -.154, -.153, -.102, -.056, -.02, -.013, .052, .054, .093, .098, .099, .105, .166, .202, .213, .224,
                .254, .260, .269, .309, .351, .356, .411, .491]);
        result.Bias.Should().BeApproximately(0.0342, 1e-4);
        result.BiasCorrectedEstimate.Should().BeApproximately(0.0658, 1e-4);
        result.StandardError.Should().BeApproximately(0.1830, 1e-4);
        result.MeanSquaredError.ShouldBeNear(result.Replicates.Average(value => Math.Pow(value - 0.1, 2)));
        result.Interval(IntervalMethod.Percentile, 0.9).Limits().ShouldBeNear([-0.1547, 0.467]);
    }

    [Fact]
    public void Symmetric_expanded_and_Student_intervals_follow_their_formulas()
    {
        const double T9 = 2.2621571627982;
        OneTo999.Interval(IntervalMethod.Symmetric).Limits().Should().Equal(25, 975);
        double tail = MathNet.Numerics.Distributions.Normal.CDF(0, 1, -Math.Sqrt(10 / 9.0) * T9),
            error = Math.Sqrt(999 * 1000 / 12.0);
        OneTo999.Interval(IntervalMethod.ExpandedPercentile).Limits().ShouldBeNear([1000 * tail, 1000 - 1000 * tail]);
        OneTo999.Interval(IntervalMethod.Normal, options: new() { StudentT = true }).Limits()
            .ShouldBeNear([500 - T9 * error, 500 + T9 * error]);
    }

    [Fact]
    public void One_sided_intervals_put_all_of_alpha_on_one_side()
    {
        OneTo999.Interval(IntervalMethod.Percentile, options: new() { Side = IntervalSide.LowerBound }).Limits()
            .Should().Equal(50, double.PositiveInfinity);
        OneTo999.Interval(IntervalMethod.Basic, options: new() { Side = IntervalSide.UpperBound }).Limits()
            .Should().Equal(double.NegativeInfinity, 950);
    }

    [Fact]
    public void Studentized_limits_subtract_both_pivot_quantiles()
    {
        double[] pivots = [-2, .. new double[37], 3];
        BootstrapResult result = Bootstrap.FromReplicates(
            6, pivots.Select(z => 6 + 0.5 * z),
            new() { StandardError = 2.160247, ReplicateStandardErrors = pivots.Select(_ => 0.5) });
        result.Interval().Limits().ShouldBeNear([-0.480741, 10.320494]);
    }

    [Fact]
    public void An_unreachable_level_is_clamped_with_a_warning()
    {
        ConfidenceInterval interval = OneTo999.Interval(IntervalMethod.Percentile, 1 - 1e-15);
        interval.Limits().Should().Equal(1, 999);
        interval.Warnings.Codes().Should().Equal(WarningCode.TooFewReplicates);
        OneTo999.Interval(IntervalMethod.Percentile, 0.999).Warnings.Single().Message.Should().Contain("1,999");
        BootstrapResult skewed = Bootstrap.Run(Lognormal(8), Statistic.Mean, options: Seeded());
        AllMethods.Should().OnlyContain(method => double.IsFinite(skewed.Interval(method, 1 - 1e-15, null).Width));
    }

    [Theory]
    [InlineData(95, "*level is 95*0.95*")]
    [InlineData(0, "*level is 0*")]
    [InlineData(1, "*level is 1*")]
    [InlineData(double.NaN, "*level is NaN*")]
    public void A_bad_level_is_refused(double level, string message) =>
        Refuses(() => OneTo999.Interval(level), message);

    [Fact]
    public void The_default_says_which_method_it_took()
    {
        Bootstrap.Run(Lognormal(20), Statistic.Mean, options: Seeded()).Interval()
            .Method.Should().Be(IntervalMethod.Studentized);
        Bootstrap.Run(Lognormal(20), Statistic.Median, options: Seeded()).Interval()
            .Method.Should().Be(IntervalMethod.ExpandedBCa);
    }

    [Fact]
    public void A_nested_standard_error_comes_close_to_the_analytic_one()
    {
        BootstrapOptions options = Seeded() with { NestedReplicates = 400 };
        Bootstrap.Run(Lognormal(40), x => x.Average(), options: options).Interval(IntervalMethod.Studentized).Limits()
            .ShouldBeNear(
                Bootstrap.Run(Lognormal(40), Statistic.Mean, options: options).Interval(IntervalMethod.Studentized)
                    .Limits(), 0.03);
    }
}
