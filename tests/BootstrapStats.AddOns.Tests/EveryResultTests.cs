using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.VisualBasic.FileIO;

namespace BootstrapStats.Tests;

/// <summary>Every public type of result can be stored and printed in the same ways.</summary>
public partial class EveryResultTests
{
    private static readonly ConcurrentDictionary<string, object> Made = [];

    public static TheoryData<string> Specimens => [.. ResultSpecimens.All.Keys];

    /// <summary>Whatever prints as a table or holds warnings, but for an interval and the summaries themselves.</summary>
    private static IEnumerable<Type> ResultTypes =>
        from assembly in new[]
            { typeof(Bootstrap), typeof(GroupResults), typeof(BootstrapJob), typeof(CurvePlots), typeof(GateResult) }
        from type in assembly.Assembly.GetExportedTypes()
        where !type.IsAbstract && type != typeof(ConfidenceInterval)
            && !type.Name.EndsWith("Summary", StringComparison.Ordinal)
            && (type.IsAssignableTo(typeof(IFormattable)) && !type.IsEnum || type.GetProperty("Warnings") is not null)
        select type;

    [Fact]
    public void Every_type_of_result_has_a_specimen() => ResultTypes.Select(type => type.Name)
        .Should().HaveCountGreaterThan(20).And.BeSubsetOf(ResultSpecimens.All.Keys.Select(key => Get(key).GetType().Name));

    [Fact]
    public void Whatever_has_intervals_or_bands_has_a_table_at_any_level()
    {
        Type[] types = [.. ResultTypes.Where(type => type != typeof(TestResult) && type.GetMembers().Any(
            member => member.Name is "Interval" or "SimultaneousIntervals" or "PointwiseBand"))];
        types.Should().NotBeEmpty();
        foreach (object result in ResultSpecimens.All.Keys.Select(Get).Where(own => types.Contains(own.GetType())))
            Call(result, "Table", ("level", 0.8)).ToString().Should().Contain("80%").And.NotContain("95% lower");
    }

    [Theory, MemberData(nameof(Specimens))]
    public void The_summary_round_trips_with_and_without_reflection(string specimen)
    {
        object summary = Call(Get(specimen), "Summary");
        string json = JsonSerializer.Serialize(summary, summary.GetType());
        JsonSerializer.Serialize(summary, summary.GetType(), BootstrapJsonContext.Default).Should().Be(json);
        JsonSerializer.Deserialize(json, summary.GetType()).Should().BeEquivalentTo(summary);
        object read = JsonSerializer.Deserialize(json, summary.GetType(), BootstrapJsonContext.Default);
        (summary is IEnumerable<object> rows ? rows.SequenceEqual((IEnumerable<object>)read) : summary.Equals(read))
            .Should().BeTrue();
    }

    [Theory, MemberData(nameof(Specimens))]
    public void The_summary_has_every_number_word_and_warning_of_the_table(string specimen)
    {
        object result = Get(specimen), summary = Call(result, "Summary");
        JsonElement[] leaves = [.. Leaves(JsonSerializer.SerializeToElement(summary, summary.GetType()))];
        string[] stored = [.. leaves.Select(leaf => leaf.ValueKind == JsonValueKind.Number
            ? leaf.GetDouble().ToString("R", CultureInfo.InvariantCulture) : leaf.ToString())];
        IEnumerable<string> Cells(string format) => ReadCsv(Print(result, "ToCsv", format)).Skip(1)
            .SelectMany(row => row.SkipLast(1)).Select(cell => cell.Replace("'", ""));
        Cells("R")
            .Zip(Cells(""), (exact, shown) => double.TryParse(exact, CultureInfo.InvariantCulture, out _) ? exact : shown)
            .Except(["", "no value", "two-sided", "(all)"]).Should().BeSubsetOf(stored);

        // A table may put the row's name before a warning, and a list of like rows after it.
        foreach (string note in Html(result).Elements("p").Select(note => note.Value))
            stored.Should().Contain(text => text.Length > 30 && note.Contains(text, StringComparison.Ordinal));
    }

    [Theory, MemberData(nameof(Specimens))]
    public void Every_form_has_the_same_rows_and_warnings_and_names_stay_text(string specimen)
    {
        object result = Get(specimen);
        XElement html = Html(result);
        string markdown = Print(result, "ToMarkdown"), latex = Print(result, "ToLatex");
        string[][] csv = ReadCsv(Print(result, "ToCsv"));
        int rows = html.Descendants("tr").Count(), columns = html.Descendants("th").Count();
        html.Descendants("b").Should().BeEmpty();
        markdown.Should().NotContain("<b>");
        markdown.Split('\n').Where(line => line.StartsWith('|')).Should().HaveCount(rows + 1)
            .And.OnlyContain(line => line.Replace(@"\\", "").Replace(@"\|", "").Count(own => own == '|') == columns + 1);
        latex.Should().NotContain(@"\input").And.NotMatchRegex(@"(?<!\\)[%_<|]");
        latex.Split('\n').Where(line => line.TrimEnd().EndsWith(@"\\", StringComparison.Ordinal)).Should().HaveCount(rows)
            .And.OnlyContain(line => line.Split(" & ", StringSplitOptions.None).Length == columns);
        csv.Should().HaveCountGreaterThanOrEqualTo(rows).And.OnlyContain(row => row.Length == columns + 1);
        csv.SelectMany(row => row).Where(cell => !double.TryParse(cell, CultureInfo.InvariantCulture, out double number)
            || !double.IsFinite(number)).Should().NotContain(cell => Formula().IsMatch(cell));
        foreach (string code in html.Elements("p").Select(note => note.Value.Split(' ')[1]))
        {
            new[] { markdown, latex, string.Concat(csv.Select(row => row[^1])) }
                .Should().OnlyContain(form => form.Contains(code));
        }
    }

    [Theory, MemberData(nameof(Specimens))]
    public void The_numbers_of_a_column_have_the_same_decimals(string specimen)
    {
        // Each metric of an experiment has its own unit, and so has each benchmark.
        int skipped = Get(specimen) switch { ExperimentResult => 6, GateResult => 4, _ => 0 };
        string[][] rows = [.. Html(Get(specimen)).Descendants("tbody").Elements()
            .Select(row => row.Elements().Skip(skipped).Select(cell => cell.Value).ToArray())];
        rows.Should().NotBeEmpty();
        foreach (int column in Enumerable.Range(0, rows[0].Length))
        {
            rows.Select(row => Number().Match(row[column])).Where(match => match.Success)
                .Select(match => match.Groups["decimals"].Length).Distinct().Should().HaveCountLessThan(2);
        }
    }

    [Theory, MemberData(nameof(Specimens))]
    public void A_notebook_shows_the_html(string specimen)
    {
        object result = Get(specimen);
        Formatter.GetPreferredMimeTypesFor(result.GetType()).Should().Equal("text/html");
        result.ToDisplayString("text/html").Should().Be((string)Call(result, "ToHtml"));
    }

    private static object Get(string specimen) => Made.GetOrAdd(specimen, key => ResultSpecimens.All[key]());

    private static object Call(object result, string name, params (string Name, object Value)[] arguments)
    {
        MethodInfo method = result.GetType().GetMethod(name);
        method.Should().NotBeNull($"{result.GetType().Name} needs {name}");
        return method.Invoke(result, [.. method.GetParameters()
            .Select(own => Array.Find(arguments, given => given.Name == own.Name).Value ?? Type.Missing)]);
    }

    private static string Print(object result, string form, string format = "") =>
        (string)Call(result, form, ("format", format), ("formatProvider", CultureInfo.InvariantCulture));

    private static XElement Html(object result) => XElement.Parse($"<div>{Print(result, "ToHtml")}</div>");

    private static string[][] ReadCsv(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [","] };
        return [.. Enumerable.Repeat(parser, int.MaxValue).TakeWhile(own => !own.EndOfData).Select(own => own.ReadFields())];
    }

    private static IEnumerable<JsonElement> Leaves(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => element.EnumerateObject().SelectMany(property => Leaves(property.Value)),
        JsonValueKind.Array => element.EnumerateArray().SelectMany(Leaves),
        _ => [element],
    };

    [GeneratedRegex(@"(^\s*|;)[-+=@]")]
    private static partial Regex Formula();

    [GeneratedRegex(@"^<?-?[\d,]+(\.(?<decimals>\d+))?(E[-+]\d+)?(%| ms)?$")]
    private static partial Regex Number();
}
