namespace BootstrapStats.Tests;

public class CompareTests
{
    private static readonly double[] First = [1, 2, 4, 9, 14], Second = [3, 4, 8];

    [Fact]
    public void The_difference_of_means_has_the_enumerated_figures()
    {
        BootstrapResult result =
            Bootstrap.Compare(First, Second, Statistic.Mean, Contrast.Difference, Resampler.Exact, Resampler.Exact);
        result.Estimate.Should().Be(1);
        result.StandardError.Should().BeApproximately(2.505106, 1e-6);
        result.Interval(IntervalMethod.BCa).Acceleration.Should().BeApproximately(0.0219382, 1e-7);
        BootstrapResult swapped = Bootstrap.Compare(Second, First, Statistic.Mean, Seeded(99_999));
        swapped.Estimate.Should().Be(-1);
        swapped.StandardError.ShouldBeNear(2.505106, 0.01);
        swapped.Interval(IntervalMethod.BCa).Acceleration.Should().BeApproximately(-0.0219382, 1e-7);
    }

    [Fact]
    public void Studentizing_uses_the_unpooled_standard_error()
    {
        Bootstrap.Compare(First, Second, Statistic.Mean, Seeded()).Test()
            .Statistic.ShouldBeNear(1 / Math.Sqrt(29.5 / 5 + 7.0 / 3));
        Bootstrap.Compare(First, Second, Statistic.Mean, Contrast.Ratio, options: Seeded()).Test(1).Statistic
            .ShouldBeNear(0.2 / (1.2 * Math.Sqrt(29.5 / 5 / 36 + 7.0 / 3 / 25)));
    }

    [Theory]
    [InlineData(Contrast.Difference)]
    [InlineData(Contrast.Ratio)]
    [InlineData(Contrast.RelativeChange)]
    public void A_contrast_equals_the_same_function_of_the_samples(Contrast contrast)
    {
        double Apply(double a, double b) =>
            contrast == Contrast.Difference ? a - b : contrast == Contrast.Ratio ? a / b : a / b - 1;
        double[] x = Lognormal(30), y = Lognormal(17, 2);
        DataResampler clusters = Resampler.Cluster(Enumerable.Range(0, 30).Select(row => row % 11));
        BootstrapResult fast = Bootstrap.Compare(x, y, Statistic.Mean, contrast, clusters, options: Seeded(199));
        BootstrapResult plain = Bootstrap.Compare(
            [x, y], samples => Apply(samples[0].Average(), samples[1].Average()), [clusters, Resampler.Iid],
            Seeded(199));
        fast.Replicates.ShouldBeNear(plain.Replicates);
        fast.Interval(IntervalMethod.ExpandedBCa).Limits()
            .ShouldBeNear(plain.Interval(IntervalMethod.ExpandedBCa).Limits());
        fast.Replicates[5].ShouldBeNear(
            Apply(fast.Resample<double>(5, 0).Average(), fast.Resample<double>(5, 1).Average()));
        Bootstrap.Compare(x, y, s => s.Average(), contrast, clusters, options: Seeded(199))
            .Interval(IntervalMethod.Studentized).Limits()
            .ShouldBeNear(plain.Interval(IntervalMethod.Studentized).Limits());
    }

    [Fact]
    public void Bad_comparisons_are_refused()
    {
        Refuses(() => Bootstrap.Compare(First, [1.0], Statistic.Mean), "second has 1 observation*");
        Refuses(
            () => Bootstrap.Compare(First, [-1.0, 1], Statistic.Mean, Contrast.Ratio),
            "*ratio of mean*division by zero*");
        Refuses(
            () => Bootstrap.Compare(First, Second, Statistic.Mean, Contrast.Difference, Resampler.Exact),
            "*for all of them*");
        Refuses(
            () => Bootstrap.Compare(
                Lognormal(9), Lognormal(9), Statistic.Mean, Contrast.Difference, Resampler.Exact, Resampler.Exact),
            "*10,000,000*");
    }
}
