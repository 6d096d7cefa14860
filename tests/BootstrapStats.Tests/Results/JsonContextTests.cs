using System.Text.Json;

namespace BootstrapStats.Tests;

public class JsonContextTests
{
    private static BootstrapJsonContext Context => BootstrapJsonContext.Default;

    [Fact]
    public void Every_summary_is_covered() =>
        typeof(Bootstrap).Assembly.GetExportedTypes()
            .Where(type => type.Name.EndsWith("Summary", StringComparison.Ordinal))
            .Should().NotBeEmpty().And.OnlyContain(type => Context.GetTypeInfo(type) != null);

    [Fact]
    public void The_first_releases_JSON_round_trips_with_NaN_and_infinite_limits()
    {
        const string Stored = """
            {"Name":"mean","Estimate":1.5,"Bias":"NaN","StandardError":0.25,"Interval":{"Lower":"-Infinity",
            "Upper":"Infinity","Level":0.95,"Method":"BCa","Warnings":[{"Code":"SmallSample","Message":"Few."}]},
            "Seed":42,"ReplicateCount":999,"FailedCount":0}
            """;
        BootstrapSummary read = JsonSerializer.Deserialize(Stored, Context.BootstrapSummary);
        (read.Bias, read.Interval.Lower, read.Interval.Upper)
            .Should().Be((double.NaN, double.NegativeInfinity, double.PositiveInfinity));
        JsonSerializer.Serialize(read, Context.BootstrapSummary).Should().Be(Stored.ReplaceLineEndings(""));
    }

    [Fact]
    public void A_test_is_written_as_by_reflection()
    {
        TestSummary test = Bootstrap.Run([1.0, 2, 4, 9], Statistic.Mean, options: Seeded()).Test().Summary();
        test = test with { Statistic = double.PositiveInfinity };
        string json = JsonSerializer.Serialize(test, Context.TestSummary);
        json.Should().Be(JsonSerializer.Serialize(test));
        JsonSerializer.Deserialize(json, Context.TestSummary).Should().BeEquivalentTo(test);
    }

    [Fact]
    public void Absent_warnings_are_read_as_none()
    {
        const string Interval = """{"Lower":1,"Upper":2,"Level":0.95,"Method":"BCa"}""";
        const string Test = """
            {"Name":"t","Statistic":1,"PValue":0.5,"Alternative":"Less","IsExact":false,"Seed":1,"ReplicateCount":9}
            """;
        JsonSerializer.Deserialize(Interval, Context.IntervalSummary).Warnings.Should().BeEmpty();
        JsonSerializer.Deserialize(Test, Context.TestSummary).Warnings.Should().BeEmpty();
    }
}
