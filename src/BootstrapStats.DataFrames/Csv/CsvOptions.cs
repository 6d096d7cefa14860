using System.Text;

namespace BootstrapStats;

/// <summary>Settles what a file leaves open. Most files need none of these; a message says which one to set.</summary>
public sealed record CsvOptions
{
    /// <summary>What separates the fields: a comma, semicolon, tab or bar. Found from the file by default.</summary>
    public char? Separator { get; init; }

    /// <summary>The decimal mark, a point or a comma. Found from the numbers by default.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Whether 01/02/2024 is in February. Found from the whole column by default.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>The encoding of a file with no byte-order mark; UTF-8, UTF-16 or Windows-1252 by default.</summary>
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

    /// <summary>Whether a row that looks like the total of those above it is data. By default it is an error.</summary>
    public bool KeepTotalRows { get; init; }

    internal void Validate()
    {
        string? fault = this switch
        {
            { Separator: not (null or ',' or ';' or '\t' or '|') } =>
                $"Separator is '{Separator}'. Use a comma, a semicolon, a tab or a bar.",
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
