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
