namespace BootstrapStats;

/// <summary>Tables of odds ratios and rate ratios.</summary>
public static class RatioTables
{
    /// <inheritdoc cref="ResamplingResult.Table"/>
    /// <param name="ratios">From <see cref="Bootstrap.OddsRatios"/> or <see cref="Bootstrap.RateRatios"/>.</param>
    /// <param name="method">The method, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public static ResultTable Table(
        this ResultList<BootstrapResult> ratios, IntervalMethod? method = null, double level = 0.95) =>
        Of(Check.NotNull(ratios).Kind!, ratios, method, level);

    internal static ResultList<BootstrapResult> List(string kind, string[] names, ImmutableArray<BootstrapResult> ratios) =>
        new(names, ratios, style => Of(kind, ratios, null, 0.95).ToReport(style)) { Kind = kind };

    private static ResultTable Of(
        string kind, IReadOnlyList<BootstrapResult> ratios, IntervalMethod? method, double level) =>
        ResultTable.From(
            ratios[0].Read(() => ratios.Select(own => ResultRow.Of(own, method, level, isCoefficient: true)).ToArray()),
            (rows, style) => ResultReport.OfRatios(kind, rows, style));
}
