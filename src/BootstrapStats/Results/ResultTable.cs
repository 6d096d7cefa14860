namespace BootstrapStats;

/// <summary>A table by a method and at a level that you named. Its work is done, so printing it is quick.</summary>
public sealed class ResultTable : Reportable
{
    private readonly Func<NumberStyle, Report> report;

    private ResultTable(Func<NumberStyle, Report> report) => this.report = report;

    /// <summary>Puts the results of separate runs in one table, such as those of several groups or statistics.</summary>
    /// <param name="results">At least one, each with the name of its row. A dictionary will do.</param>
    /// <param name="method">The method of the intervals and p-values, or null for the recommended one of each row.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="warnings">Any doubts about the table as a whole, to go with those of the results.</param>
    public static ResultTable Of(
        IEnumerable<KeyValuePair<string, BootstrapResult>> results, IntervalMethod? method = null, double level = 0.95,
        IEnumerable<BootstrapWarning>? warnings = null)
    {
        KeyValuePair<string, BootstrapResult>[] all = [.. Check.NotNull(results)];
        Check.That(all.Length, all.Length > 0, "at least 1", "The number of results");
        if (Array.FindIndex(all, own => own.Key is null || own.Value is null) is var bad and >= 0)
        {
            throw new ArgumentException(
                Invariant($"results[{bad}] lacks its name or its result. Give both."), nameof(results));
        }

        string[] names = Array.ConvertAll(all, own => own.Key);
        BootstrapWarning[] shared = [.. (warnings ?? []).Select(own => Check.NotNull(own, nameof(warnings)))];
        return From(
            Array.ConvertAll(all, own => ResultRow.Of(own.Value, method, level)),
            (rows, style) => ResultReport.OfRuns(names, rows, shared, style));
    }

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    /// <summary>What has been worked out, and how to lay it out.</summary>
    internal static ResultTable From<T>(T found, Func<T, NumberStyle, Report> layout) => new(style => layout(found, style));

    internal override Report ToReport(NumberStyle style) => report(style);
}
