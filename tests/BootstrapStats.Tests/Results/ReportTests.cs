using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;

namespace BootstrapStats.Tests;

public class ReportTests
{
    private const string Name = "<b>a|b</b> & *c*\n[d](e)";

    private static BootstrapResult Named =>
        Bootstrap.Run([7.0, 7, 7], Statistic.Of<double>(x => x[0], name: Name), options: Seeded());

    [Fact]
    public void A_model_whose_errors_set_no_digits_shows_its_small_coefficient_beside_a_large_one()
    {
        double[] x = [0, 4e6, 8e6, 12e6, 20e6];
        LinearModel exact = LinearModel.Fit(x.Select(own => 1e6 + 2.5e-4 * own), [("x", x)]);
        string shown = exact.ToCsv(null, null).Split('\n')[2].Split(',')[1];
        double.Parse(shown, CultureInfo.InvariantCulture).ShouldBeNear(2.5e-4, 1e-5);
    }

    [Fact]
    public void A_number_that_rounds_past_the_largest_still_prints() =>
        new NumberStyle(null, CultureInfo.InvariantCulture).Number(1.7e308, 1e308).Should().Be("1.7E+308");

    [Fact]
    public void Names_stay_text_in_HTML()
    {
        var html = XElement.Parse($"<div>{Named.ToHtml(null, CultureInfo.InvariantCulture)}</div>");
        html.Descendants("td").First().Value.Should().Be(Name.Replace('\n', ' '));
        html.Descendants("b").Should().BeEmpty();
        html.Descendants("p").Should().Contain(note => note.Value.Contains("DegenerateDistribution"));
    }

    [Fact]
    public void Names_stay_text_in_Markdown() =>
        Named.ToMarkdown(null, CultureInfo.InvariantCulture)
            .Should().Contain(@"| &lt;b&gt;a\|b&lt;/b&gt; &amp; \*c\* \[d\](e) | 7 | 0 | 0 | 7 | 7 |")
            .And.NotContain("<");

    [Fact]
    public void Summaries_go_through_JSON_with_their_infinite_limits()
    {
        BootstrapResult result = Bootstrap.Run(Lognormal(5), Statistic.Mean, options: Seeded());
        BootstrapSummary summary = result.Summary(options: new() { Side = IntervalSide.LowerBound });
        JsonSerializer.Deserialize<BootstrapSummary>(JsonSerializer.Serialize(summary))
            .Should().BeEquivalentTo(summary);
        JsonSerializer.Deserialize<TestSummary>(JsonSerializer.Serialize(result.Test().Summary()))
            .PValue.Should().Be(result.Test().PValue);
    }

    [Fact]
    public void A_summary_stored_by_the_first_release_is_still_read_and_written()
    {
        const string Stored = """
            {"Name":"mean","Estimate":1.5,"Bias":0,"StandardError":0.25,"Interval":{"Lower":1,"Upper":"Infinity","Level":0.95,"Method":"BCa","Warnings":[{"Code":"SmallSample","Message":"Few."}]},"Seed":42,"ReplicateCount":999,"FailedCount":0}
            """;
        JsonSerializer.Serialize(JsonSerializer.Deserialize<BootstrapSummary>(Stored)).Should().Be(Stored);
    }
}
