using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>
/// A result's table as plain data, which System.Text.Json can write and read. Numbers have all their digits; times are in
/// seconds, and percentages are fractions.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record TableSummary
{
    /// <summary>What the table is of and how it was made, in the invariant culture.</summary>
    public required string Title { get; init; }

    /// <summary>The seed of the run, if there was one.</summary>
    public long? Seed { get; init; }

    /// <summary>The results that the table gives in words, such as an overall p-value in its title, by name.</summary>
    public IReadOnlyDictionary<string, double> Values { get; init => field = Plain.Map(value); } = Plain.Map<double>(null);

    /// <summary>All the rows, also where only some are printed.</summary>
    public required IReadOnlyList<RowSummary> Rows { get; init => field = Plain.List(value); }

    /// <summary>Every warning that is printed under the table.</summary>
    public IReadOnlyList<BootstrapWarning> Warnings { get; init => field = Plain.List(value); } = Plain.NoWarnings;

    internal static TableSummary Of(Report report)
    {
        (ReportRow[] rows, string[] keys) = ([.. report.Rows], report.Keys());
        RowSummary Summarize(ReportRow row) => new()
        {
            Name = row.Cells[0].Bare,
            Values = keys.Zip(row.Cells).Where(own => own.Second.Number is not null)
                .ToDictionary(own => own.First, own => own.Second.Number!.Value),
            Texts = keys.Zip(row.Cells).Skip(1).Where(own => own.Second is { Number: null, Text: not "" })
                .ToDictionary(own => own.First, own => own.Second.Text),
            Units = keys.Zip(row.Cells).Where(own => own.Second.Unit != Unit.Plain)
                .ToDictionary(own => own.First, own => own.Second.Unit.Name()!),
            Warnings = row.Warnings,
        };
        return new()
        {
            Title = report.Title,
            Seed = report.Seed,
            Values = report.Values.ToDictionary(),
            Rows = Array.ConvertAll(rows, Summarize),
            Warnings = [.. report.AllWarnings(rows)],
        };
    }
}

/// <summary>One row of a <see cref="TableSummary"/>.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record RowSummary
{
    /// <summary>What is in the first column.</summary>
    public required string Name { get; init; }

    /// <summary>The numbers, by the headings of their columns, such as "Std. error".</summary>
    public required IReadOnlyDictionary<string, double> Values { get; init => field = Plain.Map(value); }

    /// <summary>The other cells that are not empty, by the headings of their columns.</summary>
    public IReadOnlyDictionary<string, string> Texts { get; init => field = Plain.Map(value); } = Plain.Map<string>(null);

    /// <summary>"seconds" or "relative change", by heading, for the numbers that print as times or in percent.</summary>
    public IReadOnlyDictionary<string, string> Units { get; init => field = Plain.Map(value); } = Plain.Map<string>(null);

    /// <summary>The warnings about this row alone.</summary>
    public IReadOnlyList<BootstrapWarning> Warnings { get; init => field = Plain.List(value); } = Plain.NoWarnings;
}
