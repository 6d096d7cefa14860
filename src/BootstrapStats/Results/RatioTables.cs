namespace BootstrapStats;

/// <summary>Tables of odds ratios and rate ratios.</summary>
public static class RatioTables
{
    /// <summary>
    /// The table by a method and at a level of your choice. The limits are the exponentials of those that the method gives
    /// the coefficients, and the p-values are the coefficients' own.
    /// </summary>
    /// <param name="ratios">From <see cref="Bootstrap.OddsRatios"/> or <see cref="Bootstrap.RateRatios"/>.</param>
    /// <param name="method">The method, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public static ResultTable Table(
        this ResultList<BootstrapResult> ratios, IntervalMethod? method = null, double level = 0.95) =>
        Check.NotNull(ratios).TableBy!(method, level);

    /// <summary>The exponentials of the coefficients.</summary>
    internal static ResultList<BootstrapResult> Of(string kind, VectorResult coefficients)
    {
        ResultTable Table(IntervalMethod? method, double level) =>
            ResultTable.From(coefficients.Rows(method, level), (logs, style) => ResultReport.OfRatios(kind, logs, style));
        return new(
            coefficients.Run.Analysis.Names, [.. coefficients.Select(own => own.Exponentiated(own.Name))],
            style => Table(null, 0.95).ToReport(style))
        { TableBy = Table };
    }
}
