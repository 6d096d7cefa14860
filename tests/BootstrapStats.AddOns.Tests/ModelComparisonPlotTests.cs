using MathNet.Numerics.Distributions;
using ScottPlot;
using ScottPlot.Plottables;

namespace BootstrapStats.Tests;

public class ModelComparisonPlotTests
{
    [Fact]
    public void The_chosen_models_are_drawn_apart_from_the_others()
    {
        (string Name, double[] Losses)[] models = [.. Enumerable.Range(0, 8)
            .Select(j => ($"model {j}", Normal.Samples(new Random(j), 0.1 * j, 1).Take(300).ToArray()))];
        var options = new BootstrapOptions { Replicates = 499, Seed = 42 };
        using Plot test = ModelComparison.BeatsBenchmark(models[5].Losses, models, options: options).Plot(),
            set = ModelComparison.ConfidenceSet(models, options: options).Plot();
        string folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "plots")).FullName;
        foreach ((string name, Plot plot) in new[] { ("benchmark", test), ("set", set) })
        {
            plot.GetPlottables<Markers>().Should().HaveCount(2);
            plot.SavePng(Path.Combine(folder, $"models-{name}.png"), 640, 480).FileSize.Should().BeGreaterThan(1000);
        }
    }
}
