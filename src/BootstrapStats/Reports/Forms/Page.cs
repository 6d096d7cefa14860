namespace BootstrapStats;

/// <summary>A report as a person sees it, with every text on one line.</summary>
internal sealed class Page
{
    private readonly bool[] isWords;

    public Page(Report report)
    {
        ReportRow[] rows = [.. report.Excerpt?.Rows ?? report.Rows];
        Title = OneLine(report.Excerpt is { } excerpt ? $"{report.Title}; {excerpt.Note}" : report.Title);
        Headers = Array.ConvertAll(report.Headers, header => (TableCell)OneLine(header));
        Rows = Array.ConvertAll(rows, row => Array.ConvertAll(row.Cells, cell => cell with { Text = OneLine(cell.Text) }));
        Notes = [.. report.AllWarnings(rows).Select(warning => OneLine($"Warning {warning}"))];
        isWords = [.. Headers.Select((_, column) => Rows.All(row => row[column].Number is null))];
    }

    public string Title { get; }

    public TableCell[] Headers { get; }

    public TableCell[][] Rows { get; }

    public string[] Notes { get; }

    public static string OneLine(string text) => string.Concat(
        text.Select(character => char.IsControl(character) || character is '\u2028' or '\u2029' ? ' ' : character));

    public static string Lines(params IEnumerable<string> lines) => string.Join(Environment.NewLine, lines);

    /// <summary>Words are set to the left, and numbers to the right.</summary>
    public bool IsWords(int column) => isWords[column];
}
