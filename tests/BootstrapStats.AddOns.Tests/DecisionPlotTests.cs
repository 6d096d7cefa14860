using System.Xml.Linq;
using ScottPlot;
using ScottPlot.Plottables;

namespace BootstrapStats.Tests;

public class DecisionPlotTests
{
    private static readonly BootstrapOptions Options = new() { Seed = 42, Replicates = 999 };

    [Fact]
    public void Ranks_are_drawn_in_order_with_names_as_text()
    {
        var random = new Random(2);
        double[][] rows = [.. Enumerable.Range(0, 80).Select(_ =>
            new[] { 0, 0.5, 0, 0.5 }.Select(skill => skill + random.NextDouble()).ToArray())];
        Ranking ranks = Bootstrap.Run(
            rows,
            Statistic.OfVector<double[]>(
                all => [.. Enumerable.Range(0, 4).Select(j => all.Average(row => row[j]))],
                names: ["a", "<script>", "c", "d"]),
            Options).Ranks();
        using Plot plot = ranks.Plot();
        plot.GetPlottables<LinePlot>().Select(line => (line.Start.X, line.End.X))
            .Should().Equal((1, 2), (1, 2), (3, 4), (3, 4));
        Save(plot, "ranks").Should().Contain("<script>");
    }

    [Fact]
    public void A_power_curve_rises_through_the_size_that_is_needed()
    {
        var plan = PowerStudy.Of(Tally.Binary(5_000, 100_000), Statistic.Mean, options: Options);
        using Plot plot = plan.Plot(0.05, -0.1);
        plot.GetPlottables<Scatter>().Should().HaveCount(2).And.AllSatisfy(
            curve => curve.Data.GetScatterPoints().Select(point => point.Y).Should().BeInAscendingOrder());
        plot.GetPlottables<Marker>().First().X.Should().Be(Math.Log10(plan.UnitsFor(0.05)));
        Save(plot, "power").Should().Contain("Units in each arm");
    }

    [Theory]
    [InlineData(500, "+5%", "+10%")]
    [InlineData(970, "-5%", "-10%")]
    public void The_usual_lifts_are_falls_where_a_share_cannot_rise(int events, string first, string second)
    {
        using Plot plot = PowerStudy.Of(Tally.Binary(events, 1000), Statistic.Mean, samples: 100, options: Options).Plot();
        plot.GetPlottables<Scatter>().Select(curve => curve.LegendText.Split(':')[0]).Should().Equal(first, second);
    }

    [Fact]
    public void Paths_that_never_end_are_named_under_the_title()
    {
        SimulationResult dates = Bootstrap.Simulate([4, 7, 2, 5, 0, 6, 9, 3, 5, 4, 8, 1], 16, path =>
        {
            int total = 0;
            return Array.FindIndex(path, done => (total += done) >= 60) is >= 0 and var week ? week + 1
                : double.PositiveInfinity;
        }, Options);
        using Plot plot = dates.Plot();
        plot.GetPlottables<VerticalLine>().Select(line => line.X).Should().Equal(dates.Quantile(0.5), dates.Quantile(0.05));
        Save(plot, "paths").Should().Contain("The outcome is infinite on");
    }

    [Fact]
    public void Segments_reach_the_plot_and_the_frame()
    {
        ExperimentResult table = Experiment.Of(Enumerable.Range(0, 400), row => row % 2, 0).WithPlannedUnits(300)
            .Mean("spend", row => 5 + row % 7).By(row => row < 200 ? "DE" : "FR").Run(options: Options);
        using Plot plot = table.ForestPlot();
        Save(plot, "segments").Should().Contain("spend, DE");
        var frame = table.ToDataFrame();
        frame["segment"].Cast<string>().Should().Equal(null, "DE", "FR");
        frame["segments_differ_p_value"][0].Should().Be(table[0].SegmentsDifferPValue);
        frame["warnings"].Cast<string>().Should().OnlyContain(codes => codes.Contains("PastPlannedUnits"));
    }

    private static string Save(Plot plot, string name)
    {
        string folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "plots")).FullName;
        plot.SavePng(Path.Combine(folder, name + ".png"), 640, 400);
        return XDocument.Parse(plot.GetSvgXml(640, 400)).Root.Value;
    }
}
