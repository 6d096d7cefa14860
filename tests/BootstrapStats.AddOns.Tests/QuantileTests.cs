using Microsoft.Data.Analysis;

namespace BootstrapStats.Tests;

public class QuantileTests
{
    [Fact]
    public void A_frame_gives_the_quantiles_of_its_groups_and_they_plot()
    {
        var frame = new DataFrame(
            new DoubleDataFrameColumn("y", Enumerable.Range(0, 82).Select(row => row < 41 ? row : 2.0 * row)),
            new StringDataFrameColumn("g", Enumerable.Range(0, 82).Select(row => row < 41 ? "a" : "b")));
        frame.FitQuantileModel("y", ["g"]).Coefficients.Should().Equal(20, 102);
        VectorResult result = Bootstrap.Run(
            frame.FitQuantileModel("y", ["g"], [0.25, 0.75]), options: new() { Seed = 1, Replicates = 199 });
        (result.ToDataFrame()["name"][3], result.ToDataFrame()["estimate"][3]).Should().Be(("g=b@0.75", 112.0));
        result.ForestPlot().GetPlottables().Should().NotBeEmpty();
    }
}
