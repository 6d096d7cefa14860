namespace BootstrapStats;

/// <summary>A header and every row, with the warnings that bear on each in a last column.</summary>
internal static class CsvForm
{
    private const string FormulaStarts = "=+-@＝＋－＠";

    public static string Of(Report report, NumberStyle style)
    {
        BootstrapWarning[] shared = [.. report.Warnings];
        string Line(IEnumerable<TableCell> cells) =>
            string.Join(style.ListSeparator, cells.Select(cell => Field(cell, style)));
        return Page.Lines(report.Rows
            .Select(row => Line([.. row.Cells, string.Join(" ", shared.Union(row.Warnings))]))
            .Prepend(Line([.. report.Keys().Append("Warnings")])));
    }

    private static string Field(TableCell cell, NumberStyle style)
    {
        bool isNumber = cell.Number is not null
            && double.TryParse(cell.Bare, style.Provider, out double read) && double.IsFinite(read);
        if (isNumber)
            return cell.Bare.Contains(style.ListSeparator, StringComparison.Ordinal) ? $"\"{cell.Bare}\"" : cell.Bare;

        // A spreadsheet that expects the other separator starts a cell after it, whatever the quotes.
        char other = style.ListSeparator == "," ? ';' : ',';
        string text = string.Join(other, Page.OneLine(cell.Bare).Split(other).Select(
            (part, at) => StartsFormula(at == 0 ? part.TrimStart() : part.TrimStart('"')) ? "'" + part : part));
        return text.AsSpan().IndexOfAny(",;\"") < 0 && text.Trim().Length == text.Length
            ? text
            : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    private static bool StartsFormula(string text) => text is [var first, ..] && FormulaStarts.Contains(first);
}
