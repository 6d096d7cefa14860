using System.Net;

namespace BootstrapStats;

internal static class HtmlForm
{
    public static string Of(Page page)
    {
        string Row(TableCell[] cells, string tag) => "<tr>" + string.Concat(cells.Select((cell, column) =>
            $"<{tag} style=\"text-align:{(page.IsWords(column) ? "left" : "right")}\">{Escape(cell.Text)}</{tag}>"))
            + "</tr>";
        return Page.Lines(
        [
            "<table>", $"<caption>{Escape(page.Title)}</caption>", $"<thead>{Row(page.Headers, "th")}</thead>", "<tbody>",
            .. page.Rows.Select(row => Row(row, "td")), "</tbody>", "</table>",
            .. page.Notes.Select(note => $"<p>{Escape(note)}</p>"),
        ]);
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(text);
}
