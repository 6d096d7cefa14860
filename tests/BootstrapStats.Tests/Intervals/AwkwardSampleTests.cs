namespace BootstrapStats.Tests;

public class AwkwardSampleTests
{
    [Fact]
    public void Constant_data_gives_a_point_and_a_warning()
    {
        BootstrapResult result = Bootstrap.Run([7, 7, 7, 7], Statistic.Mean, options: Seeded());
        result.StandardError.Should().Be(0);
        foreach (IntervalMethod method in AllMethods)
        {
            result.Interval(method).Limits().Should().Equal(7, 7);
            result.Interval(method).Warnings.Codes().Should().Contain(WarningCode.DegenerateDistribution);
        }
    }

    [Fact]
    public void Degeneracy_is_relative_to_the_size_of_the_data()
    {
        BootstrapResult result = Bootstrap.Run([1, 1, 1, Math.BitIncrement(1)], Statistic.Mean, options: Seeded());
        result.Warnings.Codes().Should().Contain(WarningCode.DegenerateDistribution);
        foreach (IntervalMethod method in AllMethods)
            result.Interval(method).Limits().ShouldBeNear([1, 1], 1e-15);
        Bootstrap.Run([1e-20, 2e-20, 5e-20], Statistic.Mean, options: Seeded()).Warnings.Codes()
            .Should().NotContain(WarningCode.DegenerateDistribution);
    }

    [Fact]
    public void Equal_jackknife_values_give_no_acceleration()
    {
        ConfidenceInterval interval =
            Bootstrap.Run([1, 4, 4, 4, 9], Statistic.Median, options: Seeded(9999)).Interval(IntervalMethod.BCa);
        interval.Limits().Should().Equal(1, 9);
        interval.Acceleration.Should().Be(0);
        interval.Warnings.Codes().Should().Contain(WarningCode.AccelerationUndefined);
    }

    [Fact]
    public void Ties_count_as_half_in_the_bias_correction()
    {
        BootstrapResult result = Bootstrap.Run([0, 0, 1, 1], Statistic.Mean, options: Seeded(199_999));
        result.Interval(IntervalMethod.BC).BiasCorrection.Should().BeApproximately(0, 0.01);
        result.Interval(IntervalMethod.BC, options: new() { StrictTies = true })
            .BiasCorrection.Should().BeApproximately(-0.489, 0.01);
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(999, 2)]
    public void The_acceleration_belongs_to_the_data(int replicates, long seed)
    {
        double[] data = [1, 2, 3, 10];
        Bootstrap.Run(data, Statistic.Mean, options: Seeded(replicates, seed)).Interval(IntervalMethod.BCa)
            .Acceleration.Should().BeApproximately(0.0848528, 1e-7);
        Bootstrap.Run(
            data, MathNet.Numerics.Statistics.ArrayStatistics.PopulationVariance, options: Seeded(replicates, seed))
            .Interval(IntervalMethod.BCa).Acceleration.Should().BeApproximately(0.0844079, 1e-7);
    }

    [Fact]
    public void Each_component_of_a_vector_has_its_own_interval()
    {
        VectorResult both =
            Bootstrap.Run(Lognormal(15), x => new[] { x.Average(), 8 * x.Average() }, options: Seeded());
        BootstrapResult scalar = Bootstrap.Run(Lognormal(15), x => x.Average(), options: Seeded());
        foreach (IntervalMethod method in AllMethods)
        {
            both[0].Interval(method).Limits().Should().Equal(scalar.Interval(method).Limits());
            both[1].Interval(method).Limits().ShouldBeNear(scalar.Interval(method).Limits().Select(limit => 8 * limit));
        }

        double variance = scalar.StandardError * scalar.StandardError;
        both.Covariance().Cast<double>().ShouldBeNear([variance, 8 * variance, 8 * variance, 64 * variance]);
    }

    [Fact]
    public void A_zero_standard_error_in_a_resample_gives_finite_limits_and_a_warning()
    {
        ConfidenceInterval interval =
            Bootstrap.Run([0, 0, 0, 1, 1], Statistic.Mean, options: Seeded()).Interval(IntervalMethod.Studentized);
        interval.Limits().Should().OnlyContain(limit => double.IsFinite(limit));
        interval.Warnings.Codes().Should().Contain(WarningCode.ZeroStandardError);
    }

    [Theory]
    [InlineData(1e9, 1, 1e-5)]
    [InlineData(0, 1e100, 1e-9)]
    [InlineData(0, 1e-100, 1e-9)]
    public void Results_shift_and_scale_with_the_data(double shift, double scale, double tolerance)
    {
        (NumericStatistic Statistic, double Shift, double Scale)[] cases =
            [
            (Statistic.Mean, shift, scale), (Statistic.TrimmedMean(0.1), shift, scale),
            (Statistic.StandardDeviation, 0, scale), (Statistic.Variance, 0, scale * scale)
        ];
        foreach ((NumericStatistic statistic, double offset, double factor) in cases)
        {
            BootstrapResult plain = Bootstrap.Run(Lognormal(30), statistic, options: Seeded());
            BootstrapResult moved =
                Bootstrap.Run(Lognormal(30).Select(x => shift + scale * x), statistic, options: Seeded());
            (moved.StandardError / factor).ShouldBeNear(plain.StandardError, tolerance);
            foreach (IntervalMethod method in AllMethods)
            {
                moved.Interval(method).Limits().Select(limit => (limit - offset) / factor)
                    .ShouldBeNear(plain.Interval(method).Limits(), tolerance, $"{statistic}, {method}");
            }
        }
    }

    [Fact]
    public void BCa_of_a_function_on_large_data_makes_few_calls_and_finds_the_acceleration()
    {
        double[] data = [.. Lognormal(20_000).Order()];
        int calls = 0;
        BootstrapResult result =
            Bootstrap.Run(data, x => Interlocked.Increment(ref calls) * 0 + x.Average(), options: Seeded(9));
        result.Interval(IntervalMethod.BCa).Acceleration.Should().BeApproximately(
            Jackknife.Run(data, Statistic.Mean).Acceleration, 0.002);
        calls.Should().BeLessThan(1100);
    }
}
