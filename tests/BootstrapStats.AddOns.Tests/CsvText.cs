using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Data.Analysis;

namespace BootstrapStats.Tests;

/// <summary>Reads a table from a string, and follows the advice of a refusal as a user would.</summary>
internal static partial class CsvText
{
    public static MemoryStream Bytes(string text) => new(Encoding.UTF8.GetBytes(text));

    public static DataFrame Read(string text, CsvOptions options = null) => CsvFile.Read(Bytes(text), options);

    public static string Refusal(string text, CsvOptions options = null) =>
        FluentActions.Invoking(() => Read(text, options)).Should().ThrowExactly<ArgumentException>().Which.Message;

    /// <summary>A frame as "name: cell cell | name: cell cell", with text in quotes and _ for null.</summary>
    public static string Show(DataFrame frame) => string.Join(" | ", frame.Columns.Select(column => $"{column.Name}: "
        + string.Join(' ', column.Cast<object>().Select(
            cell => cell is string text ? $"'{text}'" : Convert.ToString(cell ?? "_", CultureInfo.InvariantCulture)))));

    /// <summary>Each "Option = value" that a message offers.</summary>
    public static string[] Offers(string message) => [.. Offer().Matches(message).Select(match => match.Groups[1].Value)];

    public static CsvOptions Paste(this CsvOptions options, string offer) => offer.Split(" = ") switch
    {
        ["SkipLines", var lines] => options with { SkipLines = [.. Lines().Matches(lines).SelectMany(Run)] },
        ["HeaderLine", var line] => options with { HeaderLine = Whole(line) },
        ["Separator", ['\'', var mark, '\'']] => options with { Separator = mark },
        ["DecimalMark", ['\'', var mark, '\'']] => options with { DecimalMark = mark },
        ["TextColumns", ['[', '"', .. var names, '"', ']']] => options with { TextColumns = names.Split("\", \"") },
        ["DayFirst", var value] => options with { DayFirst = bool.Parse(value) },
        ["KeepTotalRows", var value] => options with { KeepTotalRows = bool.Parse(value) },
        ["HasRowNames", var value] => options with { HasRowNames = bool.Parse(value) },
        ["HasQuotedFields", var value] => options with { HasQuotedFields = bool.Parse(value) },
        _ => throw new InvalidOperationException($"{offer} is no option."),
    };

    private static IEnumerable<int> Run(Match run) =>
        Enumerable.Range(Whole(run.Groups[1].Value), run.Groups[2].Success ? Whole(run.Groups[2].Value) : 1);

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"CsvOptions\.(\w+ = (\[[^\]]*\]|'.'|\w+))")]
    private static partial Regex Offer();

    [GeneratedRegex(@"(\d+)(?:, (\d+)\))?")]
    private static partial Regex Lines();
}
