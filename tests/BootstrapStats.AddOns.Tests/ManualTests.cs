using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace BootstrapStats.Tests;

/// <summary>The shape of the manual. Its examples are run by tests/DocExamples, and its links checked by docfx.</summary>
public class ManualTests
{
    private static readonly string Docs = Path.Combine(PinnedFile.Repository, "docs");

    public static TheoryData<string> Guides => [.. Pages("guides").Except(["index.md", "recipes.md"])];

    [Fact]
    public void Every_warning_says_what_was_seen_why_it_matters_and_what_to_do()
    {
        string[] entries = Read("reference", "warnings.md").Split("\n## ")[1..];
        entries.Select(entry => entry.Split('\n')[0]).Should().BeEquivalentTo(Enum.GetNames<WarningCode>());
        entries.Should().AllSatisfy(entry => entry.Should().Match("*Seen:*Why it matters:*What to do:*"));
    }

    [Theory]
    [MemberData(nameof(Guides))]
    public void A_guide_opens_with_a_question_and_a_script_with_its_output(string page) =>
        Read("guides", page).Split("\n## ")[0].Should()
            .MatchRegex(@"\A# .*\n\n[^.]*\?[\s\S]*?```csharp\n#:package [\s\S]*?```\n\n```text\n[^`]");

    [Theory]
    [InlineData("guides")]
    [InlineData("reference")]
    [InlineData("evidence")]
    [InlineData("contributing")]
    public void Every_page_is_listed(string part)
    {
        Regex.Matches(Read(part, "toc.yml"), "href: (.*)").Select(match => match.Groups[1].Value)
            .Should().BeEquivalentTo(Pages(part));
        Read(part, "index.md").Should().ContainAll(Pages(part).Except(["index.md"]).Select(page => $"({page})"));
    }

    [Theory]
    [InlineData(typeof(Bootstrap))]
    [InlineData(typeof(Statistic))]
    [InlineData(typeof(Resampler))]
    [InlineData(typeof(BootstrapTest))]
    [InlineData(typeof(PermutationTest))]
    [InlineData(typeof(Experiment))]
    [InlineData(typeof(Tally))]
    [InlineData(typeof(LinearModel))]
    [InlineData(typeof(CsvFile))]
    [InlineData(typeof(DistributionPlots))]
    [InlineData(typeof(PerformanceGate))]
    [InlineData(typeof(BootstrapJob))]
    public void An_entry_point_has_an_example_and_those_of_its_package_are_all_compiled(Type entry)
    {
        XElement[] examples =
            [.. XDocument.Load(Path.ChangeExtension(entry.Assembly.Location, "xml")).Descendants("example")];
        examples.Select(example => (string)example.Parent.Attribute("name")).Should().Contain($"T:{entry.FullName}");
        examples.Should().OnlyContain(example => example.Element("code") != null);
    }

    private static IEnumerable<string> Pages(string part) =>
        Directory.GetFiles(Path.Combine(Docs, part), "*.md").Select(Path.GetFileName);

    private static string Read(string part, string page) =>
        File.ReadAllText(Path.Combine(Docs, part, page)).ReplaceLineEndings("\n");
}
