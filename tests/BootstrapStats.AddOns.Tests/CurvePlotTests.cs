using MathNet.Numerics.Distributions;
using ScottPlot;
using ScottPlot.Plottables;

namespace BootstrapStats.Tests;

public class CurvePlotTests
{
    [Fact]
    public void A_curve_is_drawn_within_both_bands_even_if_they_are_infinite()
    {
        double[] scores = [.. Normal.Samples(new Random(1), 0, 1).Take(150)],
            grid = MathNet.Numerics.Generate.LinearSpaced(41, -4, 4);
        var options = new BootstrapOptions { Replicates = 499, Seed = 42 };
        Dictionary<string, CurveResult> curves = new()
        {
            ["roc"] = Bootstrap.RocCurve(scores.Select((x, row) => (row < 60, row < 60 ? x + 1.5 : x)), null, options),
            ["ecdf"] = Bootstrap.Curve(
                scores, rows => x => rows.Count(row => row <= x) / 150.0, grid, null, options, (0, 1)),
            ["survival"] = Bootstrap.SurvivalCurve(
                scores.Take(40).Select((x, row) => (Math.Exp(x / 2), row % 3 > 0)), null, options),
            ["flat"] = Bootstrap.Curve(scores, _ => _ => 1, [0], null, options),
        };
        string folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "plots")).FullName;
        foreach ((string name, CurveResult curve) in curves)
        {
            using Plot plot = curve.Plot();
            plot.GetPlottables<FillY>().Should().HaveCount(2);
            plot.SavePng(Path.Combine(folder, $"band-{name}.png"), 640, 480).FileSize.Should().BeGreaterThan(1000);
        }
    }
}
