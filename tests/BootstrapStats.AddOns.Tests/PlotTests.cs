using System.Xml.Linq;
using ScottPlot;
using ScottPlot.Plottables;

namespace BootstrapStats.Tests;

/// <summary>The pictures are left in the folder "plots" beside the test assembly, to be looked at.</summary>
public class PlotTests
{
    private const string Awkward =
        "<script>&\"revenue\" for each returning customer in the second quarter of the year, net of refunds";

    private static readonly double[] Hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
    private static readonly BootstrapOptions Options = new() { Seed = 42 };

    [Fact]
    public void The_histogram_holds_every_replicate_and_marks_the_estimate_and_the_limits()
    {
        BootstrapResult result = Bootstrap.Run(Hours, Statistic.Mean, options: Options);
        using Plot plot = result.Plot();
        plot.GetPlottables<BarPlot>().Single().Bars.Sum(bar => bar.Value).Should().BeApproximately(1, 1e-9);
        plot.GetPlottables<VerticalLine>().Select(line => line.X)
            .Should().Equal(result.Estimate, result.Interval().Lower, result.Interval().Upper);
    }

    [Fact]
    public void A_component_that_always_failed_says_why_it_has_no_plot()
    {
        BootstrapResult failed = Bootstrap.Run(
            Hours, x => new[] { x.Average(), x.SequenceEqual(Hours) ? 1 : double.NaN }, options: Options)[1];
        foreach (Action plot in new Action[] { () => failed.Plot(), () => failed.QQPlot() })
            plot.Should().Throw<InvalidOperationException>().WithMessage("*nothing to plot*");
    }

    [Theory]
    [InlineData("ordinary")]
    [InlineData("awkward")]
    [InlineData("degenerate")]
    public void Every_plot_saves_as_PNG_and_as_SVG_that_keeps_names_as_text(string kind)
    {
        double[] data = kind == "degenerate" ? [7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7]
            : kind == "awkward" ? [.. Hours.Select(hours => hours * 1e-30)] : Hours;
        BootstrapResult result = Bootstrap.Run(
            data, kind == "awkward" ? Statistic.Of<double>(Statistic.Median.Evaluate, name: Awkward) : Statistic.Mean,
            options: Options);
        LinearModel model = LinearModel.Fit(
            data, [(kind == "awkward" ? Awkward : "trend", Hours.Select((_, t) => 0.1 * t)),
                ("wave", Hours.Select(Math.Sin))]);
        Dictionary<string, Plot> plots = new()
        {
            ["histogram"] = result.Plot(
                kind == "awkward" ? result.Interval(options: new() { Side = IntervalSide.LowerBound }) : null),
            ["qq"] = result.QQPlot(),
            ["methods"] = result.ForestPlot(),
            ["coefficients"] = Bootstrap.Run(model, options: Options).ForestPlot(),
            ["influence"] = result.JackknifeAfterBootstrap().Plot(),
            ["fan"] = Bootstrap.Forecast(
                AutoregressiveModel.Fit(
                    Enumerable.Range(0, 60).Select(t => data[t * t / 7 % 12]), order: kind == "degenerate" ? 0 : 1), 8,
                options: Options).Plot(),
        };
        string folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "plots")).FullName;
        foreach ((string name, Plot plot) in plots)
        {
            plot.SavePng(Path.Combine(folder, $"{kind}-{name}.png"), 640, 400).FileSize.Should().BeGreaterThan(1000);
            XDocument.Parse(plot.GetSvgXml(640, 400)).Descendants().Select(element => element.Name.LocalName)
                .Should().Contain("path").And.NotContain("script");
            plot.Dispose();
        }
    }
}
