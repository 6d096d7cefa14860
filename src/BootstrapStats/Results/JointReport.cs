namespace BootstrapStats;

/// <summary>The tables of inferences that hold for all the components of a result at once.</summary>
internal static class JointReport
{
    public static Report OfIntervals(VectorResult result, ImmutableArray<ConfidenceInterval> intervals, NumberStyle style)
    {
        ColumnStyle column = ConfidenceInterval.StyleOf(intervals, style, result.Run.Analysis.Unit);
        return new(
            $"Simultaneous intervals: {result.Run.Describe(style)}",
            ["", "Estimate", .. style.LimitHeaders(intervals[0].Level), "Interval"],
            result.Zip(intervals, (own, interval) => new ReportRow(
                own.Name, column.Cell(own.Estimate), column.Cell(interval.Lower), column.Cell(interval.Upper),
                interval.MethodName)
            { Warnings = interval.Warnings }),
            [])
        { Seed = result.Seed };
    }

    public static Report OfPValues(VectorResult result, ImmutableArray<double> pValues, NumberStyle style) => new(
        $"Stepdown test: {result.Run.Describe(style)}", ["", "Adjusted p-value"],
        result.Zip(pValues, (own, p) => new ReportRow(own.Name, TableCell.PValue(style, p)) { Warnings = own.OwnWarnings }),
        result.RunWarnings)
    { Seed = result.Seed };
}
