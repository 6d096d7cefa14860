namespace BootstrapStats;

/// <summary>
/// Results as tidy frames, with a row for each number and the columns name, estimate, bias, standard_error, lower,
/// upper, level, method, dropped and warnings.
/// </summary>
public static class ResultFrames
{
    /// <summary>A result as a frame, with a row for each component.</summary>
    /// <param name="result">The result.</param>
    /// <param name="method">The interval, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public static DataFrame ToDataFrame(
        this ResamplingResult result, IntervalMethod? method = null, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(result);
        BootstrapResult[] results = result is VectorResult vector ? [.. vector] : [(BootstrapResult)result];
        return new(Columns(results, method, level, []));
    }

    /// <summary>The results of groups as a frame, with a first column "group".</summary>
    /// <param name="groups">The results.</param>
    /// <param name="method">The interval, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public static DataFrame ToDataFrame(this GroupResults groups, IntervalMethod? method = null, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(groups);
        return new(Columns([.. groups.Values], method, level, groups.Warnings)
            .Prepend(new StringDataFrameColumn("group", groups.Keys)));
    }

    private static DataFrameColumn[] Columns(
        BootstrapResult[] results, IntervalMethod? method, double level, IEnumerable<BootstrapWarning> shared)
    {
        BootstrapSummary[] rows = Array.ConvertAll(results, result => result.Summary(method, level));
        DoubleDataFrameColumn Numbers(string name, Func<BootstrapSummary, double> value) =>
            new(name, rows.Select(value));
        StringDataFrameColumn Texts(string name, Func<BootstrapSummary, string> value) => new(name, rows.Select(value));
        return
        [
            Texts("name", row => row.Name), Numbers("estimate", row => row.Estimate), Numbers("bias", row => row.Bias),
            Numbers("standard_error", row => row.StandardError),
            Numbers("lower", row => row.Interval.Lower), Numbers("upper", row => row.Interval.Upper),
            Numbers("level", row => row.Interval.Level),
            Texts("method", row => row.Interval.Method),
            new Int64DataFrameColumn("dropped", results.Select(result => result.DroppedCount)),
            Texts("warnings", row => string.Join(" ", shared.Concat(row.Interval.Warnings).Select(own => own.Code))),
        ];
    }
}
