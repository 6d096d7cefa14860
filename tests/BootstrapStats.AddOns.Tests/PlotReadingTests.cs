using System.Globalization;
using ScottPlot;
using ScottPlot.Panels;
using ScottPlot.Plottables;

namespace BootstrapStats.Tests;

/// <summary>What a reader takes from a plot: its bars, scales and notes.</summary>
public class PlotReadingTests
{
    private static readonly double[] Hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
    private static readonly BootstrapOptions Options = new() { Seed = 42 }, Few = new() { Seed = 42, Replicates = 199 };

    [Fact]
    public void A_limit_is_explained_only_if_it_is_beyond_the_bars_or_missing()
    {
        BootstrapResult result = Bootstrap.Run(Hours, Statistic.Mean, Options);
        Notes(result.Plot()).Should().Contain("upper limit lies beyond the bars");
        Notes(result.Plot(result.Interval(IntervalMethod.Percentile, 0.999))).Should().NotContain("limit");
        Notes(result.Plot(result.Interval(options: new() { Side = IntervalSide.LowerBound })))
            .Should().Contain("no upper limit");
    }

    [Fact]
    public void The_null_distribution_of_an_exact_test_has_the_enumerated_shares()
    {
        // Of the 6 ways to split 1, 2, 3, 4 in halves, two give a difference of 0.
        using Plot plot =
            PermutationTest.Independent(new[] { 3.0, 4 }, new[] { 1.0, 2 }, Statistic.Mean, Options).Plot();
        Bars(plot).Select(bar => (Math.Round(bar.Position, 9), Math.Round(6 * bar.Value, 9)))
            .Should().Equal((-2, 1), (-1, 1), (0, 2), (1, 1), (2, 1));
        plot.GetPlottables<VerticalLine>().Single().X.Should().Be(2);
        Notes(plot).Should().Contain("p = 0.333").And.Contain("No value would be rejected");
    }

    [Fact]
    public void The_null_distribution_of_an_exact_bootstrap_weighs_its_cases()
    {
        // The sum of three draws from 1, 2, 3 has the trinomial coefficients.
        using Plot plot = Bootstrap.Run(new[] { 1.0, 2, 3 }, Statistic.Mean, Resampler.Exact, Options)
            .Test(1.5, studentize: false).Plot();
        Bars(plot).Select(bar => Math.Round(27 * bar.Value, 9)).Should().Equal(1, 3, 6, 7, 6, 3, 1);
    }

    [Fact]
    public void A_distant_statistic_is_named_and_does_not_squeeze_the_null_distribution()
    {
        TestResult test = BootstrapTest.OneSample(Hours, Statistic.Mean, -1e6, Few);
        using Plot plot = test.Plot(0.1);
        plot.GetPlottables<VerticalLine>().Select(line => line.X)
            .Should().Equal(test.CriticalValues(0.1).Lower, test.CriticalValues(0.1).Upper);
        Notes(plot).Should().Contain("off the plot, to the right");
        test.Invoking(own => own.Plot(5)).Should().Throw<ArgumentException>().WithParameterName("alpha");
    }

    [Fact]
    public void Coefficients_of_unlike_size_get_their_own_scales()
    {
        double[] income = [.. Hours.Select((_, t) => 1e6 * t)];
        VectorResult result = Bootstrap.Run(LinearModel.Fit(Hours, [("income", income)]), options: Few);
        using Plot plot = result.ForestPlot();
        Notes(plot).Should().Contain("own scale");
        plot.GetPlottables<LinePlot>().Should().HaveCount(2)
            .And.OnlyContain(line => line.End.X - line.Start.X > 0.1 * plot.Axes.Bottom.Width);
        Notes(result.ForestPlot(names: ["income"])).Should().NotContain("own scale");
    }

    [Fact]
    public void Odds_ratios_are_on_a_log_scale()
    {
        IEnumerable<int> rows = Enumerable.Range(0, 120);
        var model = GeneralizedLinearModel.Fit(
            rows.Select(row => row % (row < 60 ? 2 : 4) == 0), [("west", rows.Select(row => row < 60 ? 0.0 : 1))],
            Family.Logistic);
        using Plot plot = Bootstrap.OddsRatios(model, options: Few).ForestPlot(names: ["west"]);
        plot.GetPlottables<Marker>().Single().X.Should().BeApproximately(Math.Log10(1.0 / 3), 1e-9);
        plot.GetPlottables<VerticalLine>().Single().X.Should().Be(0);
    }

    [Fact]
    public void A_lift_is_in_percent()
    {
        double[] control = [8, 9, 10, 11, 12], treated = [9, 10, 11, 12, 13];
        BootstrapResult lift =
            Bootstrap.Compare(treated, control, Statistic.Mean, Contrast.RelativeChange, options: Few);
        lift.Plot().GetSvgXml(640, 400).Should().Contain("estimate +10%");
        foreach (Plot plot in new[] { lift.ForestPlot(), lift.QQPlot() })
            plot.GetSvgXml(640, 400).Should().Contain("+20%");
    }

    [Fact]
    public void A_validation_shows_each_estimate()
    {
        ValidationResult check = Bootstrap.Validate(
            Hours, train => train.Average(), (mean, test) => test.Average(x => Math.Abs(x - mean)), options: Few);
        check.Plot().GetPlottables<Marker>().Select(marker => marker.X)
            .Should().Equal(check.Apparent, check.Corrected, check.OutOfBag, check.Point632);
    }

    [Fact]
    public void A_drawdown_shows_only_its_range_and_says_what_that_is()
    {
        BootstrapResult fall = Bootstrap.Run(Hours.Select(x => Math.Sin(x) / 50), Statistic.MaxDrawdown, Few);
        fall.ForestPlot().GetPlottables<Marker>().Should().ContainSingle();
        Notes(fall.Plot()).Should().Contain("no confidence interval");
    }

    [Fact]
    public void Times_have_their_unit_on_the_axis()
    {
        BootstrapResult mean = Bootstrap.Run(Hours.Select(TimeSpan.FromMilliseconds), Statistic.Mean, Few);
        mean.Plot().GetSvgXml(640, 400).Should().Contain("estimate 108.1 ms");
        foreach (Plot plot in new[] { mean.Plot(), mean.ForestPlot(), mean.QQPlot() })
            plot.GetSvgXml(640, 400).Should().Contain("100 ms");

        Experiment.Of(Hours.Index(), row => row.Index % 2, control: 0)
            .Mean("load", row => TimeSpan.FromMilliseconds(row.Item)).Run(contrast: Contrast.Difference, options: Few)
            .ForestPlot().GetSvgXml(640, 400).Should().Contain("0 ms");

        using Plot curve = Bootstrap.SurvivalCurve(Hours.Select(x => (TimeSpan.FromDays(x), true)), null, Few).Plot();
        curve.GetSvgXml(640, 400);
        curve.Axes.Bottom.TickGenerator.Ticks.Single(tick => tick.Label == "100 d")
            .Position.Should().BeApproximately(8_640_000, 1e-6);
    }

    [Fact]
    public void Ticks_differ_far_from_zero()
    {
        using Plot plot = Bootstrap.Run(Hours.Select(x => 1e9 + x / 20_000), Statistic.Mean, Few).Plot();
        plot.GetSvgXml(640, 400);
        plot.Axes.Bottom.TickGenerator.Ticks.Where(tick => tick.IsMajor).Select(tick => tick.Label)
            .Should().OnlyHaveUniqueItems();
    }

    [Fact]
    public void A_legend_has_the_decimal_point_of_its_axis_in_any_culture()
    {
        BootstrapResult result = Bootstrap.Run(Hours.Select(x => x / 1000), Statistic.Mean, Few);
        CultureInfo before = CultureInfo.CurrentCulture, commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        try
        {
            result.Plot().Legend.ManualItems.Single().LabelText.Should().StartWith("[0.0");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static List<Bar> Bars(Plot plot) => plot.GetPlottables<BarPlot>().Single().Bars;

    private static string Notes(Plot plot) =>
        string.Join(' ', plot.Axes.GetPanels().OfType<TitlePanel>().Select(panel => panel.Label.Text))
            .Replace('\n', ' ');
}
