using System.Xml.Linq;
using MathNet.Numerics.Distributions;
using Microsoft.Data.Analysis;
using ScottPlot;
using ScottPlot.Plottables;

namespace BootstrapStats.Tests;

public class ExperimentOutputTests
{
    private static readonly ExperimentResult Table = Experiment
        .Of(Normal.Samples(new Random(1), 0, 1).Take(3000).Select((z, row) => (Arm: "ABC"[row % 3], Z: z)), r =>
        r.Arm, 'A')
        .WithSplit(('A', 2), ('B', 1), ('C', 1))
        .Mean("<script>&revenue", r => Math.Exp(r.Z / 2) * (r.Arm == 'B' ? 1.15 : 1))
        .Mean("conversion", r => r.Z > 0.5)
        .Metric("p90 load", r => 3 + r.Z, Statistic.Quantile(0.9))
        .Mean("refunds", r => r.Z < -2.6)
        .Mean("new feature", r => r.Arm != 'A' && r.Z > 1)
        .Run(PValueAdjustment.Stepdown, options: new() { Seed = 1, Replicates = 1999 });

    [Fact]
    public void The_forest_plot_shows_lifts_in_percent_and_names_as_text()
    {
        using Plot plot = Table.ForestPlot();
        plot.GetPlottables<Marker>().Select(marker => marker.X)
            .Should().Equal(Table.Take(8).Select(row => 100 * row.Estimate));
        plot.GetPlottables<Text>().Select(text => text.LabelText)
            .Should().Equal("+300%", "-100%", "no lift: see the table", "no lift: see the table");
        XDocument svg = XDocument.Parse(plot.GetSvgXml(700, 450));
        svg.Descendants().Should().NotContain(element => element.Name.LocalName == "script");
        svg.Root.Value.Should().Contain("<script>&revenue").And.Contain("mismatch");
        string folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "plots")).FullName;
        plot.SavePng(Path.Combine(folder, "experiment.png"), 700, 450);
    }

    [Fact]
    public void The_frame_has_every_row_and_keeps_the_mismatch()
    {
        DataFrame frame = Table.ToDataFrame();
        frame["adjusted_p_value"].Cast<double>().Should().Equal(Table.Select(row => row.AdjustedPValue));
        frame["contrast"][9].Should().Be("Difference");
        frame["warnings"].Cast<string>().Should().OnlyContain(codes => codes.Contains("SampleRatioMismatch"));
    }
}
