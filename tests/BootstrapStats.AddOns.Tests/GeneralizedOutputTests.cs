using Microsoft.Data.Analysis;

namespace BootstrapStats.Tests;

public class GeneralizedOutputTests
{
    [Fact]
    public void A_logistic_regression_on_a_frame_gives_the_table_s_odds_ratio_and_plots()
    {
        IEnumerable<int> rows = Enumerable.Range(0, 120);
        var frame = new DataFrame(
            new BooleanDataFrameColumn("bought", rows.Select(row => row % (row < 60 ? 2 : 4) == 0)),
            new StringDataFrameColumn("region", rows.Select(row => row < 60 ? "east" : "west")));
        GeneralizedLinearModel model = frame.FitGeneralizedLinearModel("bought", ["region"], Family.Logistic);
        var options = new BootstrapOptions { Seed = 1, Replicates = 199 };
        BootstrapResult ratio = Bootstrap.OddsRatios(model, options: options)["region=west"];
        ratio.Estimate.Should().BeApproximately(1.0 / 3, 1e-10);
        ratio.Plot().GetPlottables().Should().NotBeEmpty();
        Bootstrap.Run(model, options: options).ForestPlot().GetPlottables().Should().NotBeEmpty();
        VectorResult effects = Bootstrap.Run(model.MarginalEffects(), options: options);
        effects["region=west"].Estimate.Should().BeApproximately(-0.25, 1e-10);
        effects.ForestPlot().GetPlottables().Should().NotBeEmpty();
    }
}
