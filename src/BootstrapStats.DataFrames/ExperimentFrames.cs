namespace BootstrapStats;

/// <summary>The table of an experiment as a tidy frame.</summary>
public static class ExperimentFrames
{
    /// <summary>
    /// A frame with the columns metric, arm, control_count, treatment_count, control, treatment, contrast, estimate,
    /// lower, upper, level, p_value, adjusted_p_value, cuped, method and warnings. Lifts are fractions. An experiment with
    /// segments also has segment, which is null for all the units, and segments_differ_p_value. One with a cap has cap.
    /// </summary>
    /// <param name="result">The result.</param>
    public static DataFrame ToDataFrame(this ExperimentResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        DoubleDataFrameColumn Numbers(string name, Func<ExperimentRow, double> value) => new(name, result.Select(value));
        Int32DataFrameColumn Counts(string name, Func<ExperimentRow, int> value) => new(name, result.Select(value));
        StringDataFrameColumn Texts(string name, Func<ExperimentRow, string> value) => new(name, result.Select(value));

        // These are doubts about every row, and a frame has nowhere else to keep them.
        BootstrapWarning[] shared = [.. result.Warnings.Where(own =>
            own.Code is WarningCode.SampleRatioMismatch or WarningCode.SimilarLabels or WarningCode.PastPlannedUnits)];
        DataFrameColumn[] ofSegments = result.All(row => row.Segment is null) ? [] :
        [
            new StringDataFrameColumn("segment", result.Select(row => row.Segment)),
            new DoubleDataFrameColumn("segments_differ_p_value", result.Select(row => row.SegmentsDifferPValue)),
        ];
        return new([
            Texts("metric", row => row.Metric), Texts("arm", row => row.Arm),
            Counts("control_count", row => row.ControlCount), Counts("treatment_count", row => row.TreatmentCount),
            Numbers("control", row => row.Control), Numbers("treatment", row => row.Treatment),
            Texts("contrast", row => row.Contrast.ToString()), Numbers("estimate", row => row.Estimate),
            Numbers("lower", row => row.Interval.Lower), Numbers("upper", row => row.Interval.Upper),
            Numbers("level", row => row.Interval.Level), Numbers("p_value", row => row.PValue),
            Numbers("adjusted_p_value", row => row.AdjustedPValue),
            new BooleanDataFrameColumn("cuped", result.Select(row => row.UsesCovariate)),
            Texts("method", row => row.Result is null ? "" : row.Interval.Summary().Method),
            Texts("warnings", row => string.Join(" ", shared.Concat(row.Warnings).Select(warning => warning.Code))),
            .. ofSegments,
            .. result.Where(row => row.Cap is not null).Take(1)
                .Select(_ => new DoubleDataFrameColumn("cap", result.Select(row => row.Cap)))]);
    }
}
