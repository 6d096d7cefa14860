using System.Globalization;
using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

public class AccuracyTests
{
    private static BootstrapResult Mean(int replicates, long seed = 42) =>
        Bootstrap.Run(Lognormal(30), Statistic.Mean, options: Seeded(replicates, seed));

    [Fact]
    public void Monte_Carlo_errors_match_the_spread_over_seeds()
    {
        BootstrapResult[] runs = [.. Enumerable.Range(0, 300).Select(seed => Mean(999, seed))];
        void Check(Func<BootstrapResult, (double Value, double Error)> figure, string name)
        {
            (double Value, double Error)[] figures = Array.ConvertAll(runs, run => figure(run));
            figures.Average(own => own.Error).ShouldBeNear(
                figures.Select(own => own.Value).StandardDeviation(), 0.2, name);
        }

        Check(run => (run.StandardError, run.MonteCarloError.StandardError), "standard error");
        Check(run => (run.Bias, run.MonteCarloError.Bias), "bias");
        Check(run => run.Test(0.9 * run.Estimate) is var test ? (test.PValue, test.MonteCarloError) : default,
            "p-value");
        Check(run => run.Test().Interval() is var interval ? (interval.Lower, interval.MonteCarloError.Lower) : default,
            "test");
        foreach (IntervalMethod method in new[]
        {
            IntervalMethod.Normal,
            IntervalMethod.Percentile,
            IntervalMethod.BCa,
            IntervalMethod.Studentized
        })
        {
            Check(run => run.Interval(method) is var interval
                ? (interval.Upper, interval.MonteCarloError.Upper)
                : default, method.Name);
        }
    }

    [Theory]
    [InlineData(46.8539, 1.2, "47")]
    [InlineData(292.62, 5, "290")]
    [InlineData(0.0897561, 0.00021, "0.0898")]
    [InlineData(1_000_000_001.2345, 0.02, "1000000001.23")]
    [InlineData(1.23456e-100, 2e-103, "1.235E-100")]
    [InlineData(0.05, 0.05, "0.05")]
    [InlineData(1.23456789, 0, "1.23457")]
    public void Only_supported_digits_are_printed(double value, double error, string text) =>
        new NumberStyle(null, CultureInfo.InvariantCulture).Number(value, error).Should().Be(text);

    [Fact]
    public void An_extended_run_has_the_bits_of_a_longer_one()
    {
        Mean(37).Extend(500).Extend(999).Replicates.Should().Equal(Mean(999).Replicates);
        Mean(37).Extend(999).Interval().Should().Be(Mean(999).Interval());
        static VectorResult Failing(int replicates) =>
            Bootstrap.Run(
                Lognormal(9), x => new[] { x[0] == x[1] ? double.NaN : 1 / x[2], x.Sum() },
                options: Seeded(replicates));
        Failing(50).Extend(200)[1].Replicates.Should().Equal(Failing(200)[1].Replicates);
        static TestResult Test(int replicates) =>
            BootstrapTest.Coefficient(Wages.Fit(), "experience", 0.01, options: Seeded(replicates));
        Test(99).Extend(399).Replicates.Should().Equal(Test(399).Replicates);
        Test(99).Extend(399).Interval().Should().Be(Test(399).Interval());
    }

    [Fact]
    public void An_extension_that_would_differ_from_a_longer_run_is_refused()
    {
        Refuses(() => Mean(99).Extend(50), "replicates is 50*new total*");
        Refuses<InvalidOperationException>(
            () => Bootstrap.Run(Lognormal(9), Statistic.Mean, Resampler.Balanced).Extend(20_000), "Balanced*");
        Refuses(
            () => PermutationTest.Independent([1, 2, 3], [7, 8, 9], Statistic.Mean, options: Seeded(9)).Extend(20),
            "*below 20*enumerate*");
    }

    [Fact]
    public void A_requested_accuracy_is_met_as_often_as_promised()
    {
        var accuracy = new Accuracy { RelativeError = 0.08, Confidence = 0.9 };
        BootstrapResult ideal = Mean(999_999, -1);
        (double limit, double p) =
            (ideal.Interval(IntervalMethod.Percentile).Upper, ideal.Test(0.9 * ideal.Estimate).PValue);
        void Check(Func<BootstrapResult, double> ratio) =>
            Enumerable.Range(0, 300).Average(seed => Math.Abs(ratio(Mean(19, seed)) - 1) <= 0.08 ? 1 : 0)
                .Should().BeGreaterThan(0.86);
        Check(run => run.ExtendForStandardError(accuracy).StandardError / ideal.StandardError);
        Check(run => (run.ExtendForInterval(accuracy, IntervalMethod.Percentile)
            .Interval(IntervalMethod.Percentile).Upper - run.Estimate) / (limit - run.Estimate));
        Check(run => run.Test(0.9 * run.Estimate).ExtendForPValue(accuracy).PValue / p);
    }

    [Fact]
    public void The_cap_ends_an_extension_with_a_warning()
    {
        BootstrapResult capped = Mean(99).ExtendForInterval(new() { RelativeError = 0.001, MaxReplicates = 1999 });
        capped.ReplicateCount.Should().Be(1999);
        capped.Warnings.Codes().Should().Contain(WarningCode.AccuracyNotReached);
    }

    [Fact]
    public void A_test_warns_of_a_number_of_replicates_that_does_not_suit_its_level()
    {
        Mean(1000).Test().Warnings.Codes().Should().Contain(WarningCode.InexactLevel);
        Mean(19).Test().Warnings.Codes().Should().Contain(WarningCode.TooFewReplicates);
        Mean(999).Test().Warnings.Codes().Should().NotContain([WarningCode.InexactLevel, WarningCode.TooFewReplicates]);
    }
}
