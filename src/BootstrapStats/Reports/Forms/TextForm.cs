namespace BootstrapStats;

internal static class TextForm
{
    public static string Of(Page page)
    {
        TableCell[][] lines = [page.Headers, .. page.Rows];
        int[] widths = [.. page.Headers.Select((_, column) => lines.Max(line => line[column].Text.Length))];
        string Line(TableCell[] cells) => string.Join("  ", cells.Select((cell, column) =>
            page.IsWords(column) ? cell.Text.PadRight(widths[column]) : cell.Text.PadLeft(widths[column]))).TrimEnd();
        return Page.Lines([page.Title, .. lines.Select(Line), .. page.Notes]);
    }
}
