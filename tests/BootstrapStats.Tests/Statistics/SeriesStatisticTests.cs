namespace BootstrapStats.Tests;

public class SeriesStatisticTests
{
    private static readonly double[] Returns =
        [.. Reference("dax").Zip(Reference("dax")[1..], (before, after) => after / before - 1)];

    private static readonly Statistic<double> LagCorrelation = Statistic.OfWindows<double>(
        2, windows => Statistic.Correlation.Evaluate([.. windows.Select(own => (own[0], own[1]))]));

    [Fact]
    public void A_drawdown_is_the_largest_fall_of_compounded_wealth()
    {
        Statistic.MaxDrawdown.Evaluate(Returns).ShouldBeNear(Reference("dax.drawdown")[0]);
        Statistic.MaxDrawdown.Evaluate([-0.5, 0.5, -0.5, 9]).Should().Be(0.625);
        Statistic.MaxDrawdown.Evaluate([0.1, 0.2]).Should().Be(0);
        Statistic.MaxDrawdown.Evaluate([0.1, -1, 5]).Should().Be(1);
    }

    [Fact]
    public void The_interval_of_a_drawdown_is_a_range_over_paths_and_says_so()
    {
        BootstrapResult result = Bootstrap.Run(Returns, Statistic.MaxDrawdown, Resampler.Stationary(), Seeded());
        result.Replicates[3].Should().Be(Statistic.MaxDrawdown.Evaluate(result.Resample<double>(3)));
        result.Interval().Limits().Should().Equal(result.Interval(IntervalMethod.Percentile).Limits());
        result.Interval().Warnings.Codes().Should().Contain(WarningCode.PathDependent);
        result.ToString().Should().Contain("no confidence interval");
        Refuses(() => result.Interval(IntervalMethod.BCa), "*one path*");
        Refuses<InvalidOperationException>(() => result.Test(0.1), "*one path*");
        double[] other = [.. Returns.Select(value => value / 2)];
        Refuses<InvalidOperationException>(
            () => PermutationTest.Independent(Returns, other, Statistic.MaxDrawdown), "*one path*");
        Bootstrap.Compare(Returns, other, Statistic.MaxDrawdown, options: Seeded()).ToString()
            .Should().Contain("no confidence interval");
        Bootstrap.ComparePaired(Returns, other, Statistic.MaxDrawdown, options: Seeded()).ToString()
            .Should().Contain("no confidence interval");
    }

    [Fact]
    public void A_drawdown_refuses_what_is_no_series_of_returns()
    {
        DataResampler[] resamplers =
        [
            Resampler.MOutOfN(50), Resampler.Cluster(Returns.Select((_, row) => row % 20)),
            Resampler.Stratified(Returns.Select(Math.Sign)),
        ];
        foreach (DataResampler resampler in resamplers)
            Refuses(() => Bootstrap.Run(Returns, Statistic.MaxDrawdown, resampler), "*order and the number*");
        Refuses(() => Bootstrap.Run(Returns[..4], Statistic.MaxDrawdown, Resampler.Exact), "*order and the number*");
        Refuses(() => Bootstrap.Run([1.0, -2.5, 3], Statistic.MaxDrawdown), "data[1] is -2.5*");
    }

    [Fact]
    public void Blocks_of_windows_agree_with_tsboot_on_the_embedded_series()
    {
        double[] expected = Reference("huron.block.of.blocks");
        BootstrapResult result =
            Bootstrap.Run(Reference("huron"), LagCorrelation, Resampler.CircularBlock(8), Seeded(9999));
        result.Estimate.ShouldBeNear(expected[0]);
        (result.Estimate + result.Bias).Should().BeApproximately(expected[1], 0.003);
        result.StandardError.ShouldBeNear(expected[2], 0.04);
    }

    [Fact]
    public void No_window_spans_a_join_in_any_pass()
    {
        Statistic<int> checks = Statistic.OfWindows<int>(3, windows =>
        {
            double mean = windows.Average(own => Math.Sin(own[0]));
            if (windows.Any(own => own[1] != own[0] + 1 || own[2] != own[0] + 2))
                throw new InvalidDataException();
            Array.ForEach(windows, Array.Clear);
            return mean;
        });
        BootstrapResult result = Bootstrap.Run(
            Enumerable.Range(0, 60), checks, Resampler.Stationary(4), Seeded(99) with { NestedReplicates = 9 });
        foreach (IntervalMethod method in AllMethods.Append(IntervalMethod.Calibrated))
            result.Interval(method, 0.8).Width.Should().BePositive();
        result.Interval().Width.Should().BePositive();
        Refuses(() => Bootstrap.Run(Returns, LagCorrelation), "*overlap*");
        Refuses(() => Bootstrap.Run(Returns[..2], LagCorrelation, Resampler.Block(1)), "width is 2*");
    }
}
