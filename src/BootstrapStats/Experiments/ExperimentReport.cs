namespace BootstrapStats;

/// <summary>
/// The table of an experiment. Lifts have the same decimals down their column; what is in a metric's own units has the
/// same within the metric.
/// </summary>
internal static class ExperimentReport
{
    public static Report Of(
        string title, IntervalMethod? method, ExperimentRow[] rows, bool isAdjusted,
        IEnumerable<BootstrapWarning> warnings, NumberStyle style)
    {
        Contrast main = rows.Max(row => row.Contrast);
        bool hasNotes = rows.Any(row => Note(row, main, style) != "");
        bool hasSegments = rows.Any(row => row.Segment is not null);
        bool hasTests = rows.Any(row => row.SegmentsDifferPValue is not null);
        var byMetric = rows.GroupBy(row => row.Metric).ToDictionary(own => own.Key, own => ValueStyle([.. own], style));
        ColumnStyle ratios = RatioStyle(Array.FindAll(rows, row => row.Contrast == main), style);
        ReportRow Row(ExperimentRow row)
        {
            ColumnStyle values = byMetric[row.Metric], effects = row.Contrast == Contrast.Difference ? values : ratios;
            TableCell[] cells =
            [
                row.Metric, row.Arm, .. If<TableCell>(hasSegments, row.Segment ?? "(all)"),
                TableCell.Count(style, row.ControlCount), TableCell.Count(style, row.TreatmentCount),
                values.Cell(row.Control), values.Cell(row.Treatment),
                effects.Cell(row.Estimate), effects.Cell(row.Interval.Lower), effects.Cell(row.Interval.Upper),
                TableCell.PValue(style, row.PValue),
                .. If(isAdjusted, TableCell.PValue(style, row.AdjustedPValue)),
                .. If(hasTests, row.SegmentsDifferPValue is { } p and >= 0 ? TableCell.PValue(style, p) : ""),
                .. If<TableCell>(hasNotes, Note(row, main, style)),
            ];
            return new ReportRow(cells) { Warnings = row.Warnings }.Labelled(row.Label);
        }

        string[] headers =
        [
            "Metric", "Arm", .. If(hasSegments, "Segment"), "n control", "n arm", "Control", "Treatment",
            main == Contrast.RelativeChange ? "Lift" : main.ToString(), .. style.LimitHeaders(rows[0].Interval.Level),
            "p-value", .. If(isAdjusted, "Adjusted p"), .. If(hasTests, "Segments differ (p)"), .. If(hasNotes, ""),
        ];
        return new(method is null ? title : $"{title}, {method.Name} intervals", headers, rows.Select(Row), warnings);
    }

    private static string Note(ExperimentRow row, Contrast main, NumberStyle style) => row.Result is null ? "no value"
        : string.Join(", ", (string[])
        [
            .. If(row.Contrast != main, "difference"), .. If(row.UsesCovariate, "CUPED"),
            .. row.Cap is { } cap
                ? [$"capped at {new ColumnStyle(style, [cap], [cap], row.ArmUnit).Cell(cap).Text}"]
                : Array.Empty<string>(),
        ]);

    private static T[] If<T>(bool condition, T cell) => condition ? [cell] : [];

    /// <summary>From the interval of a single reading, which has a width even where the replicates have none.</summary>
    private static double ErrorOf(ExperimentRow row) =>
        (row.Comparison.Look is null ? row.Interval : row.Result?.Interval(row.Method))
        is { Width: < double.PositiveInfinity } own
            ? own.Width / 4
            : row.Result?.StandardError ?? 0;

    private static ColumnStyle ValueStyle(ExperimentRow[] rows, NumberStyle style) => new(
        style, rows.SelectMany(row => new[] { row.Control, row.Treatment }),
        rows.Select(row => ErrorOf(row) * (row.Contrast == Contrast.Difference ? 1 : row.Control)),
        rows.Max(row => row.ArmUnit));

    /// <summary>One digit fewer than usual, since the most precise metric sets the decimals of all.</summary>
    private static ColumnStyle RatioStyle(ExperimentRow[] rows, NumberStyle style)
    {
        // A metric that hardly varies must not put the others into exponent form.
        ExperimentRow[] varying = Array.FindAll(rows, row => ErrorOf(row) > 1e-7) is [_, ..] some ? some : rows;
        return new(
            style, varying.Select(row => row.Estimate), varying.Select(row => 10 * ErrorOf(row)),
            rows[0].Contrast == Contrast.RelativeChange ? Unit.Percent : Unit.Plain);
    }
}
