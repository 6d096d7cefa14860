using System.Net;
using System.Text;

namespace BootstrapStats;

internal static class MarkdownForm
{
    private const string Syntax = @"\`*_[]|~$#!@";

    public static string Of(Page page)
    {
        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
        static string Row(TableCell[] cells) => Line(cells.Select(cell => Escape(cell.Text)));
        return Page.Lines(
        [
            Escape(page.Title), "", Row(page.Headers),
            Line(page.Headers.Select((_, column) => page.IsWords(column) ? "---" : "--:")), .. page.Rows.Select(Row),
            .. page.Notes.SelectMany(note => new[] { "", Escape(note) }),
        ]);
    }

    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (char character in text)
        {
            if (character is '<' or '>' or '&')
                escaped.Append(WebUtility.HtmlEncode(character.ToString()));
            else
                escaped.Append(Syntax.Contains(character) ? "\\" : "").Append(character);
        }

        // Some renderers make links of bare addresses.
        return escaped.Replace("://", @"\://").Replace("www.", @"www\.").ToString();
    }
}
