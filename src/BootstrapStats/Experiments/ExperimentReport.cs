namespace BootstrapStats;

/// <summary>
/// The table of an experiment. Lifts have the same decimals down their column; what is in a metric's own units has the
/// same within the metric.
/// </summary>
internal static class ExperimentReport
{
    public static Report Of(
        string title, ExperimentRow[] rows, bool isAdjusted, IEnumerable<BootstrapWarning> warnings, NumberStyle style)
    {
        Contrast main = rows.Max(row => row.Contrast);
        string level = style.Percent(rows[0].Interval.Level);
        string Note(ExperimentRow row) => row.Result is null ? "no value"
            : string.Join(", ", new[] { row.Contrast == main ? null : "difference", row.UsesCovariate ? "CUPED" : null }
                .OfType<string>());
        bool hasNotes = rows.Any(row => Note(row) != "");
        string[] Cells(ExperimentRow row)
        {
            ColumnStyle values = ValueStyle([.. rows.Where(other => other.Metric == row.Metric)], style);
            ColumnStyle effects = row.Contrast == Contrast.Difference ? values
                : RatioStyle([.. rows.Where(other => other.Contrast == row.Contrast)], style);
            return
            [
                row.Metric, row.Arm, style.Count(row.ControlCount), style.Count(row.TreatmentCount),
                values.Cell(row.Control), values.Cell(row.Treatment),
                effects.Cell(row.Estimate), effects.Cell(row.Interval.Lower), effects.Cell(row.Interval.Upper),
                ColumnStyle.PValue(style, row.PValue),
                .. If(isAdjusted, ColumnStyle.PValue(style, row.AdjustedPValue)), .. If(hasNotes, Note(row)),
            ];
        }

        string[] headers =
        [
            "Metric", "Arm", "n control", "n arm", "Control", "Treatment",
            main == Contrast.RelativeChange ? "Lift" : main.ToString(), $"{level} lower", $"{level} upper", "p-value",
            .. If(isAdjusted, "Adjusted p"), .. If(hasNotes, ""),
        ];
        return new(title, headers, [.. rows.Select(Cells)], warnings) { EndsInWords = hasNotes };
    }

    private static string[] If(bool condition, string cell) => condition ? [cell] : [];

    /// <summary>From the interval, which has a width even where the replicates have none.</summary>
    private static double ErrorOf(ExperimentRow row) =>
        double.IsFinite(row.Interval.Width) ? row.Interval.Width / 4 : row.Result?.StandardError ?? 0;

    private static ColumnStyle ValueStyle(ExperimentRow[] rows, NumberStyle style) => new(
        style, rows.SelectMany(row => new[] { row.Control, row.Treatment }),
        rows.Select(row => ErrorOf(row) * (row.Contrast == Contrast.Difference ? 1 : row.Control)),
        rows.Max(row => row.Result?.Run.Analysis.ArmUnit) ?? Unit.Plain);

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
