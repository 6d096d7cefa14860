namespace BootstrapStats.Tests;

public class NestingTests
{
    [Fact]
    public void A_nested_joint_test_of_smaller_resamples_agrees_with_the_ordinary_one()
    {
        double[][] rows =
            [.. Enumerable.Range(0, 400).Select(i => new[] { Math.Sin(i * i) + 0.15, Math.Cos(3.0 * i * i) })];
        foreach (DataResampler resampler in new[] { Resampler.Subsampling(40), Resampler.MOutOfN(40) })
        {
            Bootstrap.Run(
                rows, x => new[] { x.Average(row => row[0]), x.Average(row => row[1]) }, resampler,
                Seeded(1999) with { NestedReplicates = 100 }).JointTest(nest: true).PValue.Should().BeLessThan(0.012);
        }
    }

    [Fact]
    public void A_nested_resample_keeps_each_values_successor()
    {
        BootstrapResult result = Bootstrap.Run(
            Series.Autoregressive(0.8, 200, new Random(1)), Statistic.Autocorrelation(), Resampler.CircularBlock(4),
            Seeded(499));
        result.Interval(IntervalMethod.Calibrated).Limits().ShouldBeNear(result.Interval().Limits(), 0.06);
        result.Interval(IntervalMethod.Calibrated).Contains(result.Estimate).Should().BeTrue();
    }

    [Fact]
    public void Balanced_residuals_are_nested_as_independent_draws()
    {
        double[] x = [.. Enumerable.Range(1, 24).Select(i => (double)i)];
        VectorResult fit = Bootstrap.Run(
            LinearModel.Fit(x.Select(v => 2 * v + 3 * Math.Sin(v * v)), [("x", x)]),
            Resampler.Residual(Resampler.Balanced), Seeded(9999));

        // Student's interval: 2.074 is its quantile for 22 degrees of freedom.
        double half = 2.074 * fit["x"].Distribution.OwnError().Value;
        fit["x"].Interval(IntervalMethod.Calibrated).Limits()
            .ShouldBeNear([fit["x"].Estimate - half, fit["x"].Estimate + half], 0.004);
        fit.JointTest(nest: true).PValue.Should().BeLessThan(0.01);
    }

    [Fact]
    public void A_scheme_with_no_nested_form_is_refused_before_any_work()
    {
        int calls = 0;
        BootstrapResult result = Bootstrap.Run(
            Lognormal(20), Statistic.OfWeights<double>((x, w) => x[0] * w[0] + 0 * Interlocked.Increment(ref calls)),
            Resampler.Bayesian, Seeded(99) with { CountExceptionsAsFailures = true });
        calls = 0;
        Refuses<InvalidOperationException>(() => result.Interval(IntervalMethod.Calibrated), "*no nested form*");
        Refuses<InvalidOperationException>(() => result.Interval(IntervalMethod.Studentized), "*no nested form*");
        calls.Should().Be(0);
    }
}
