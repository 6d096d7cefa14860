using System.Text;

namespace BootstrapStats;

/// <summary>Settles what a file leaves open. Most files need none of these; a message says which one to set.</summary>
public sealed record CsvOptions
{
    /// <summary>What separates the fields: a comma, semicolon, tab, bar or spaces. Found by default.</summary>
    public char? Separator { get; init; }

    /// <summary>The decimal mark, a point or a comma. Found from the numbers by default.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Whether 01/02/2024 is in February. Found from the whole column by default.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>The encoding of a file with no byte-order mark; UTF-8, -16, -32 or Windows-1252 by default.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// The line that names the columns, counted from 1. With 0 there is none, and they are Column1, Column2 and so on.
    /// </summary>
    public int? HeaderLine { get; init; }

    /// <summary>Lines to leave out, counted from 1, such as a row of units, a total or a footnote.</summary>
    public IReadOnlyCollection<int> SkipLines { get; init; } = [];

    /// <summary>Columns to keep as text, whatever they look like.</summary>
    public IReadOnlyCollection<string> TextColumns { get; init; } = [];

    /// <summary>
    /// What stands for a missing value, besides a blank. By default NA, N/A, n/a, #N/A, NaN, nan, NULL and null.
    /// </summary>
    public IReadOnlyCollection<string> MissingValues { get; init; } =
        ["NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null"];

    /// <summary>Whether a row that looks like a total or a footnote is data. By default it is an error.</summary>
    public bool KeepTotalRows { get; init; }

    /// <summary>
    /// Whether rows with one field more than the header start with their names, which become Column1. By default they
    /// do if the names are all different and are written as R writes them: in quotes, or before a tab or a space.
    /// </summary>
    public bool HasRowNames { get; init; }

    /// <summary>
    /// Whether a field that starts with a quote runs to the closing one. With false, quotes are text like any other.
    /// By default it does, unless it runs over what look like rows from a title, from a skipped line, or in a file
    /// that also uses quotes as text.
    /// </summary>
    public bool? HasQuotedFields { get; init; }

    internal bool KeepsAsText(string name) =>
        TextColumns.Any(own => own.AsSpan().Trim().Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The option to paste, to leave out some lines besides those that are left out already.</summary>
    internal string Skipping(IEnumerable<int> lines)
    {
        IEnumerable<string> runs = SkipLines.Union(lines).Order().Select((line, at) => (Line: line, Run: line - at))
            .GroupBy(own => own.Run, own => own.Line)
            .Select(run => run.Count() > 5
                ? Invariant($".. Enumerable.Range({run.First()}, {run.Count()})") : string.Join(", ", run));
        return $"CsvOptions.SkipLines = [{string.Join(", ", runs)}]";
    }

    internal void Validate()
    {
        string? fault = this switch
        {
            { Separator: not (null or ',' or ';' or '\t' or '|' or ' ') } =>
                $"Separator is '{Separator}'. Use a comma, a semicolon, a tab, a bar or a space.",
            { DecimalMark: not (null or '.' or ',') } => $"DecimalMark is '{DecimalMark}'. Use '.' or ','.",
            { HeaderLine: < 0 } => Invariant($"HeaderLine is {HeaderLine}. Count from 1, or use 0 for no header."),
            _ when SkipLines is null || SkipLines.Any(line => line < 1) =>
                "SkipLines is null or has a number below 1. Count lines from 1.",
            _ when TextColumns is null || TextColumns.Any(name => name is null) =>
                "TextColumns is or holds null. List the names of columns.",
            _ when MissingValues is null || MissingValues.Any(value => value is null) =>
                "MissingValues is or holds null. Use [] for blanks alone.",
            _ => null,
        };
        if (fault is not null)
            throw new ArgumentException("CsvOptions." + fault);
    }
}
