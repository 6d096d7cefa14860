namespace BootstrapStats;

/// <summary>A titled table and its warnings, from which every printed form and the summary are made.</summary>
/// <param name="Title">What the table is of, and how it was made.</param>
/// <param name="Headers">The first may be empty, over a column of names; or the last, over one of notes.</param>
/// <param name="Rows">All of them. They may be made as they are read.</param>
/// <param name="Warnings">Those about the whole table.</param>
internal sealed record Report(
    string Title, string[] Headers, IEnumerable<ReportRow> Rows, IEnumerable<BootstrapWarning> Warnings)
{
    public long? Seed { get; init; }

    /// <summary>The results that the title or a cell gives in words.</summary>
    public (string Name, double Value)[] Values { get; init; } = [];

    /// <summary>The rows that a person is shown, where there are too many, and the words that say so.</summary>
    public (IEnumerable<ReportRow> Rows, string Note)? Excerpt { get; init; }

    /// <summary>The headers as names for a program: none is empty, and no two are alike.</summary>
    public string[] Keys()
    {
        HashSet<string> taken = [];
        return [.. Headers.Select((header, column) =>
        {
            string key = header != "" ? header : column == 0 ? "Name" : "Note";
            return taken.Add(key) ? key : Invariant($"{key} {column + 1}");
        })];
    }

    /// <summary>The warnings of the table, and then those of the rows, with similar ones put together.</summary>
    public IEnumerable<BootstrapWarning> AllWarnings(IEnumerable<ReportRow> rows) => Warnings
        .Concat(SharedWarnings.Group(rows.SelectMany(row => row.Warnings.Select(warning => (row.Label, warning)))))
        .Distinct();
}

internal sealed record ReportRow(params TableCell[] Cells)
{
    public IReadOnlyList<BootstrapWarning> Warnings { get; init; } = [];

    /// <summary>What its warnings call it.</summary>
    public string Label { get => field ?? $"'{Cells[0].Text}'"; init; }

    /// <summary>For a row whose warnings do not name it: each then starts with the label.</summary>
    public ReportRow Labelled(string label) =>
        this with { Label = label, Warnings = [.. Warnings.Select(warning => warning.About(label))] };
}
