using System.Collections;

namespace BootstrapStats;

/// <summary>What the bootstrap distribution is like in the resamples that lack one row.</summary>
public sealed record RowInfluence
{
    internal RowInfluence(int position, int count, double effect, double standardError, double lower, double upper) =>
        (Position, Count, Effect, StandardError, Lower, Upper) = (position, count, effect, standardError, lower, upper);

    /// <summary>The position of the row in your data.</summary>
    public int Position { get; }

    /// <summary>How many resamples lack the row.</summary>
    public int Count { get; }

    /// <summary>
    /// How far the row raises the mean of the replicates, in units of the whole run's standard error.
    /// </summary>
    public double Effect { get; }

    /// <summary>The standard error without the row.</summary>
    public double StandardError { get; }

    /// <summary>The 5% quantile of the replicates without the row.</summary>
    public double Lower { get; }

    /// <summary>The 95% quantile of the replicates without the row.</summary>
    public double Upper { get; }
}

/// <summary>
/// The jackknife-after-bootstrap: an entry for each row that at least two resamples lack, the largest effect first.
/// </summary>
public sealed class InfluenceResult : Reportable, IReadOnlyList<RowInfluence>
{
    private const int Printed = 10;

    private readonly RowInfluence[] rows;

    internal InfluenceResult(BootstrapResult result, IEnumerable<RowInfluence> rows) =>
        (Result, this.rows) = (result, [.. rows.OrderByDescending(row => Math.Abs(row.Effect))]);

    /// <summary>The result that was examined.</summary>
    public BootstrapResult Result { get; }

    /// <summary>The number of rows.</summary>
    public int Count => rows.Length;

    /// <summary>An entry, by the rank of its effect.</summary>
    /// <param name="index">0 for the row with the largest effect.</param>
    public RowInfluence this[int index] =>
        rows[Check.That(index, index >= 0 && index < Count, Invariant($"from 0 to {Count - 1}"))];

    /// <summary>The rows, in the order of the indexer.</summary>
    public IEnumerator<RowInfluence> GetEnumerator() => rows.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        ColumnStyle effects = new(style, [], [1]), values = new(style, [Result.Estimate], [Result.StandardError]);
        IEnumerable<ReportRow> all = rows.Select(row => new ReportRow(
            TableCell.Of(row.Position, Invariant($"{row.Position}")), effects.Cell(row.Effect),
            values.Cell(row.StandardError), values.Cell(row.Lower), values.Cell(row.Upper)));
        return new(
            $"Jackknife-after-bootstrap: {Result.Name}, standard error {values.Cell(Result.StandardError).Text}",
            ["Without row", "Effect", "Std. error", "5%", "95%"], all, [])
        {
            Seed = Result.Seed,
            Values = [("Std. error", Result.StandardError)],
            Excerpt = Count > Printed ? (all.Take(Printed), $"{style.Count(Printed)} of {style.Count(Count)} rows") : null,
        };
    }
}
