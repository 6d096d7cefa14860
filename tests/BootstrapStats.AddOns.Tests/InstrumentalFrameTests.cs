using Microsoft.Data.Analysis;

namespace BootstrapStats.Tests;

public class InstrumentalFrameTests
{
    [Fact]
    public void A_frame_gives_the_Wald_estimator_and_its_unbounded_interval_plots()
    {
        double[] y = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8], x = [2, 7, 1, 8, 2, 8, 1, 8, 2, 8, 4, 7];
        var frame = new DataFrame(
            new DoubleDataFrameColumn("y", y), new DoubleDataFrameColumn("x", x),
            new StringDataFrameColumn("arm", y.Select((_, row) => row < 6 ? "a" : "b")));
        InstrumentalModel model = frame.FitInstrumental("y", ["x"], ["arm"]);
        model.Coefficients["x"].Should().BeApproximately((29.0 - 23) / (30 - 28), 1e-10);

        VectorResult result = Bootstrap.Run(model, options: new() { Replicates = 199, Seed = 1 });
        result["x"].Interval().Upper.Should().Be(double.PositiveInfinity);
        result.ToDataFrame().Rows.Count.Should().Be(2);
        result.ForestPlot().GetSvgXml(400, 300).Should().Contain("<svg");
        result["x"].Plot().GetSvgXml(400, 300).Should().Contain("<svg");
    }
}
