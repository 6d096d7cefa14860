using System.Globalization;
using System.Text.Json;

namespace BootstrapStats.Tests;

/// <summary>Tables by a named method, and what CSV and LaTeX make of a table.</summary>
public class NamedTableTests
{
    private static readonly double[] First = Lognormal(40), Second = [.. Lognormal(50, 2).Select(x => 1.4 * x)];

    [Fact]
    public void A_named_table_calls_a_function_no_more_than_its_interval_does()
    {
        int CallsOf(Func<BootstrapResult, object> read)
        {
            int calls = 0;
            double Moment(double[] rows)
            {
                Interlocked.Increment(ref calls);
                return Math.Sqrt(rows.Average(x => x * x * x));
            }

            BootstrapResult result = Bootstrap.Compare(First, Second, Moment, Seeded(199));
            calls = 0;
            read(result);
            return calls;
        }

        int named = CallsOf(result => result.Table(IntervalMethod.Percentile, 0.9).ToLatex(null, null));
        named.Should().Be(CallsOf(result => result.Interval(IntervalMethod.Percentile, 0.9)));
        named.Should().BeLessThan(199).And.BeLessThan(CallsOf(result => result.ToString()) / 10);
    }

    [Fact]
    public void The_p_value_of_a_named_method_agrees_with_its_intervals()
    {
        BootstrapResult result = Bootstrap.Compare(First, Second, Statistic.Mean, Contrast.Ratio, Seeded());
        foreach (IntervalMethod method in AllMethods)
        {
            double p = result.Table(method, 0.9).Summary().Rows[0].Values["p-value"];
            p.Should().Be(result.Summary(method).PValue).And.BeInRange(0.01, 0.9);
            result.Interval(method, 1 - p - 0.004).Contains(1).Should().BeFalse(method.Name);
            result.Interval(method, 1 - p + 0.004).Contains(1).Should().BeTrue(method.Name);
        }

        // The percentile test counts replicates, and the normal one is Wald's.
        result.Summary(IntervalMethod.Percentile).PValue
            .Should().BeApproximately(2 * (result.Replicates.Count(ratio => ratio <= 1) + 1) / 1000.0, 1e-12);
        result.Summary(IntervalMethod.Normal).PValue.Should().BeApproximately(
            2 * MathNet.Numerics.Distributions.Normal.CDF(0, 1, -(result.Estimate - 1) / result.StandardError), 0.002);
    }

    [Fact]
    public void A_table_has_the_limits_and_level_that_were_named_and_refuses_at_once()
    {
        BootstrapResult result = Bootstrap.Run(First, Statistic.Mean, Seeded());
        RowSummary row = result.Table(IntervalMethod.BCa, level: 0.9).Summary().Rows.Single();
        new[] { row.Values["90% lower"], row.Values["90% upper"] }
            .Should().Equal(result.Interval(IntervalMethod.BCa, 0.9).Limits());
        row.Texts["Interval"].Should().Be("BCa");
        result.Table().ToString().Should().Be(result.ToString());
        Refuses(() => result.Table(level: 90), "level is 90*");
        Refuses(() => ResultTable.Of([]), "The number of results is 0*");
        Refuses(() => ResultTable.Of([new("a", result), new("b", null)]), "results[1]*");
    }

    [Fact]
    public void Odds_ratios_have_the_p_values_of_their_coefficients()
    {
        string[] names = ["lwt", "smoke", "ht", "ui"];
        GeneralizedLinearModel model = GeneralizedLinearModel.Fit(
            Reference("birthwt.low"), names.Select(name => (name, Reference($"birthwt.{name}"))).ToArray(),
            Family.Logistic);
        VectorResult coefficients = Bootstrap.Run(model, Seeded());
        ResultList<BootstrapResult> ratios = Bootstrap.OddsRatios(model, options: Seeded());
        foreach (IntervalMethod method in new[] { null, IntervalMethod.Percentile })
        {
            foreach ((RowSummary row, BootstrapSummary log) in ratios.Table(method).Summary().Rows
                .Zip(coefficients.Summary(method)))
            {
                row.Values["p-value"].Should().BeApproximately(log.PValue.Value, 0.0021);
                row.Values["Odds ratio"].ShouldBeNear(Math.Exp(log.Estimate));
                row.Values["95% lower"].ShouldBeNear(Math.Exp(log.Interval.Lower), 1e-9);
            }
        }
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(-0.1)]
    public void Baseline_odds_in_the_year_zero_keep_their_digits_and_their_p_value(double trend)
    {
        var random = new Random(1);
        double[] years = [.. Enumerable.Range(0, 400).Select(row => 2000.0 + row % 20)];
        bool[] events = [.. years.Select(year => random.NextDouble() < 1 / (1 + Math.Exp((year - 2010) * trend)))];
        ResultList<BootstrapResult> ratios = Bootstrap.OddsRatios(
            GeneralizedLinearModel.Fit(events, [("year", years)], Family.Logistic), options: Seeded());
        ratios["intercept"].Test().PValue.Should().Be(0.002);
        ratios.ToString(null, CultureInfo.InvariantCulture).Should()
            .MatchRegex(@"intercept( +\d\.\d\dE[-+]\d+){3} +0\.0020").And.MatchRegex(@"year( +\d\.\d{3,4}){3} +0\.0020");
        ratios.Table(IntervalMethod.Basic).Summary().Rows.Should().OnlyContain(row => row.Values["95% lower"] > 0);
    }

    [Fact]
    public void The_p_value_of_a_summary_follows_its_scale()
    {
        BootstrapResult result = Bootstrap.Compare(
            new[] { 1, 2, 2, 3, 4, 5, 7, 9, 14, 30 }, [1, 1, 1, 2, 2, 2, 3, 3, 4, 8], Statistic.Mean, Contrast.Ratio,
            Seeded());
        var options = new IntervalOptions { Transformation = Transformation.Log };
        foreach (IntervalMethod method in new[] { null, IntervalMethod.Normal, IntervalMethod.Basic })
        {
            double p = result.Summary(method, options: options).PValue.Value;
            result.Interval(method, 1 - p - 0.002, options).Contains(1).Should().BeFalse();
            result.Interval(method, 1 - p + 0.003, options).Contains(1).Should().BeTrue();
        }
    }

    [Fact]
    public void A_row_that_does_not_vary_keeps_its_digits_beside_a_noisy_one_and_times_keep_their_unit()
    {
        ResultTable table = ResultTable.Of(
        [
            new("fixed", Bootstrap.Run(Enumerable.Repeat(0.004, 30), Statistic.Mean, Seeded())),
            new("large", Bootstrap.Run(First.Select(x => 5e6 * x), Statistic.Mean, Seeded())),
            new("time", Bootstrap.Run(First.Select(TimeSpan.FromMilliseconds), Statistic.Mean, Seeded())),
        ]);
        table.ToString(null, CultureInfo.InvariantCulture).Should().Contain(" 0.00400 ").And.Contain(" ms");
        table.Summary().Rows.Select(row => row.Units.GetValueOrDefault("Estimate")).Should().Equal(null, null, "seconds");
    }

    [Fact]
    public void An_experiment_keeps_its_sample_ratio_warning_in_every_form_and_under_every_method()
    {
        double[] values = Lognormal(400);
        ExperimentResult result = Experiment.Of(Enumerable.Range(0, 400), row => row % 4 == 0 ? "new" : "old", "old")
            .WithSplit(("old", 1), ("new", 1)).Mean("a", row => values[row]).Mean("b", row => values[^(row + 1)])
            .Run(PValueAdjustment.FalseDiscoveryRate, level: 0.8, options: Seeded());
        foreach (IntervalMethod method in new[] { null, IntervalMethod.BCa })
        {
            var stored = JsonSerializer.Deserialize<ExperimentSummary>(JsonSerializer.Serialize(result.Summary(method)));
            stored.Warnings.Codes().Should().Contain(WarningCode.SampleRatioMismatch);
            stored.Rows[0].Interval.Lower.Should().Be(result[0].Result.Interval(method, 0.8).Lower);
            stored.Rows.Should().OnlyContain(row => row.AdjustedPValue >= row.PValue);
            result.Table(method).ToCsv(null, null).Split('\n').Skip(1)
                .Should().OnlyContain(row => row.Contains("SampleRatioMismatch"));
        }

        result.Table(IntervalMethod.BCa, 0.9).ToString().Should().Contain("BCa intervals").And.Contain("90% lower");
    }

    [Theory]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData("-1", "'-1")]
    [InlineData("\t@x", "' @x")]
    [InlineData("＋1", "'＋1")]
    [InlineData("a;=1", "\"a;'=1\"")]
    [InlineData("a \"b\", c\nd", "\"a \"\"b\"\", c d\"")]
    [InlineData("a-b", "a-b")]
    public void A_name_in_csv_is_text(string name, string written) =>
        Named(name).ToCsv(null, null).Split(Environment.NewLine)[1].Should().StartWith(written + ",-1.5");

    [Fact]
    public void Csv_is_invariant_unless_a_culture_is_given()
    {
        var german = CultureInfo.GetCultureInfo("de-DE");
        CultureInfo.CurrentCulture = german;
        Named("x").ToCsv(null, null).Should().Contain("x,-1.5");
        Named("x").ToCsv(null, german).Should().StartWith("Name;Estimate;").And.Contain("x;-1,5");
        Named("x").ToCsv("C1", CultureInfo.InvariantCulture).Should().Contain("x,(¤1.5),");
        Named("x").ToCsv("0.0' kg'", null).Should().Contain("x,'-1.5 kg,");
    }

    [Fact]
    public void A_name_in_latex_is_text() => Named(@"[a_b] 5% --x^2 \y{}").ToLatex(null, CultureInfo.InvariantCulture)
        .Should().Contain(@"{[}a\_b] 5\% -{}-x\textasciicircum{}2 \textbackslash{}y\{\} & \ensuremath{-}1.5");

    private static ResultTable Named(string name) =>
        ResultTable.Of([new(name, Bootstrap.Run([-1.0, -2, -1.25, -1.75], Statistic.Mean, Seeded()))]);
}
