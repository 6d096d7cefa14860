using ScottPlot;

namespace BootstrapStats.Tests;

public class DegeneratePlotTests
{
    private static readonly BootstrapOptions Options = new() { Seed = 42, Replicates = 39 };

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-7, 0)]
    [InlineData(1, 2.3e-16)]
    [InlineData(0, 5e-324)]
    [InlineData(0, 1e300)]
    public void Replicates_with_no_spread_or_at_the_ends_of_the_numbers_have_axes_of_some_length(double at, double step)
    {
        double[] data = [.. Enumerable.Range(0, 12).Select(row => at + row % 3 * step)];
        BootstrapResult middle = Bootstrap.Run(data, Statistic.Median, Options);
        ShouldDraw(
            middle.Plot(), middle.Plot(middle.Interval(options: new() { Side = IntervalSide.UpperBound })),
            middle.QQPlot(), middle.ForestPlot(), middle.Test(0, studentize: false).Plot(),
            Bootstrap.Curve(data, rows => _ => rows[0], [at], null, Options).Plot(),
            Bootstrap.Run(data, rows => new[] { rows[0] }, Options).ForestPlot());
    }

    [Fact]
    public void Infinite_replicates_and_limits_are_drawn()
    {
        BootstrapResult inverse = Bootstrap.Run([0.0, 0, 0, 0, 0, 1], rows => 1 / rows.Average(), Options);
        inverse.Interval(IntervalMethod.Percentile).Upper.Should().Be(double.PositiveInfinity);
        ShouldDraw(inverse.Plot(), inverse.QQPlot(), inverse.ForestPlot([IntervalMethod.Percentile]));
    }

    [Fact]
    public void An_axis_longer_than_any_number_is_refused()
    {
        CurveResult curve = Bootstrap.Curve([1.0, 2, 3], rows => _ => rows[0], [-1.7e308, 1.7e308], null, Options);
        curve.Invoking(own => own.Plot()).Should().Throw<InvalidOperationException>().WithMessage("*Rescale*");
    }

    private static void ShouldDraw(params Plot[] plots)
    {
        foreach (Plot plot in plots)
        {
            plot.GetImage(320, 200).Dispose();
            new[] { plot.Axes.Bottom.Width, plot.Axes.Left.Height }
                .Should().OnlyContain(length => length > 0 && double.IsFinite(length));
            plot.Dispose();
        }
    }
}
