using System.Net;
using System.Text;

namespace BootstrapStats;

/// <summary>A titled table with warnings under it. The first column holds names, and the last may hold words.</summary>
internal sealed record Report(
    string Title, string[] Headers, IReadOnlyList<string[]> Rows, IEnumerable<BootstrapWarning> Warnings)
{
    private const string MarkdownSyntax = @"\`*_[]|~$#!@";

    public bool EndsInWords { get; init; }

    private IEnumerable<string> Notes => Warnings.Distinct().Select(warning => $"Warning {warning}");

    public string ToText()
    {
        string[][] lines = [Headers, .. Rows.Select(row => Array.ConvertAll(row, OneLine))];
        int[] widths = [.. Headers.Select((_, column) => lines.Max(line => line[column].Length))];
        string Line(string[] cells) =>
            string.Join(
                "  ", cells.Select((cell, column) =>
                    IsWords(column) ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]))).TrimEnd();
        return string.Join(Environment.NewLine, [OneLine(Title), .. lines.Select(Line), .. Notes.Select(OneLine)]);
    }

    public string ToMarkdown()
    {
        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
        return string.Join(Environment.NewLine,
        [
            AsMarkdown(Title), "", Line(Headers.Select(AsMarkdown)),
            Line(Headers.Select((_, column) => IsWords(column) ? "---" : "--:")),
            .. Rows.Select(row => Line(row.Select(AsMarkdown))),
            .. Notes.SelectMany(note => new[] { "", AsMarkdown(note) }),
        ]);
    }

    public string ToHtml()
    {
        string Line(string[] cells, string tag) => "<tr>" + string.Concat(cells.Select((cell, column) =>
            $"<{tag} style=\"text-align:{(IsWords(column) ? "left" : "right")}\">{AsHtml(cell)}</{tag}>")) + "</tr>";
        return string.Join(Environment.NewLine,
        [
            "<table>", $"<caption>{AsHtml(Title)}</caption>", $"<thead>{Line(Headers, "th")}</thead>", "<tbody>",
            .. Rows.Select(row => Line(row, "td")), "</tbody>", "</table>",
            .. Notes.Select(note => $"<p>{AsHtml(note)}</p>"),
        ]);
    }

    private static string OneLine(string text) =>
        string.Concat(
            text.Select(character => char.IsControl(character) || character is '\u2028' or '\u2029' ? ' ' : character));

    private static string AsHtml(string text) => WebUtility.HtmlEncode(OneLine(text));

    private static string AsMarkdown(string text)
    {
        var escaped = new StringBuilder();
        foreach (char character in OneLine(text))
        {
            if (character is '<' or '>' or '&')
                escaped.Append(WebUtility.HtmlEncode(character.ToString()));
            else
                escaped.Append(MarkdownSyntax.Contains(character) ? "\\" : "").Append(character);
        }

        // Some renderers make links of bare addresses.
        return escaped.Replace("://", @"\://").Replace("www.", @"www\.").ToString();
    }

    private bool IsWords(int column) => column == 0 || (EndsInWords && column == Headers.Length - 1);
}
