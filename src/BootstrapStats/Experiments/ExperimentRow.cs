namespace BootstrapStats;

/// <summary>One metric of one arm against the control.</summary>
public sealed class ExperimentRow : Reportable
{
    internal ExperimentRow(Comparison comparison, BootstrapResult? result, double level, IntervalMethod? method = null)
    {
        (Comparison, Result, Method) = (comparison, result, method);
        Interval = IntervalOf(result, level);
        AdjustedPValue = PValue = result is null ? 1 : Interim?.PValue() ?? result.PValueBy(method);
    }

    /// <summary>The name of the metric.</summary>
    public string Metric => Comparison.Metric;

    /// <summary>The label of the arm, as text.</summary>
    public string Arm => Comparison.Arm;

    /// <summary>The label of the segment, as text. Null in a row of all the units.</summary>
    public string? Segment => Comparison.Segment;

    /// <summary>The metric in the control; with a covariate, at the mean covariate of all arms.</summary>
    public double Control => Comparison.Values.Control;

    /// <summary>The metric in this arm, likewise.</summary>
    public double Treatment => Comparison.Values.Treatment;

    /// <summary>The number of units of the control that the metric was computed from.</summary>
    public int ControlCount => Comparison.Counts.Control;

    /// <summary>The number of units of this arm that the metric was computed from.</summary>
    public int TreatmentCount => Comparison.Counts.Treatment;

    /// <summary>
    /// What <see cref="Estimate"/> and <see cref="Interval"/> are of. It is the contrast that was asked for or, with a
    /// warning, the difference where the control is not clearly above zero.
    /// </summary>
    public Contrast Contrast => Comparison.Contrast;

    /// <summary>The contrast of the arm with the control: by default the lift, as a fraction.</summary>
    public double Estimate => Result?.Estimate ?? double.NaN;

    /// <summary>
    /// The default interval, widened for repeated readings if units were planned. It is not adjusted for the other rows.
    /// </summary>
    public ConfidenceInterval Interval { get; }

    /// <summary>The two-sided p-value for no effect, which agrees with the interval.</summary>
    public double PValue { get; }

    /// <summary>The p-value that allows for the other rows, on request. It is never below the row's own.</summary>
    public double AdjustedPValue { get; private set; }

    /// <summary>
    /// In a row of all the units of an experiment with segments, the p-value for the effect being the same in all of them.
    /// It is NaN if too few segments have a value, and is not adjusted for the other rows.
    /// </summary>
    public double? SegmentsDifferPValue { get; private set; }

    /// <summary>The value that larger ones were cut to, if the metric is capped.</summary>
    public double? Cap => Comparison.Cap;

    /// <summary>Whether a covariate was given and used.</summary>
    public bool UsesCovariate => Comparison.UsesCovariate;

    /// <summary>
    /// The bootstrap of the contrast. Null, with a warning, where the metric has no value in an arm. Its own intervals and
    /// tests are for a single reading, even if units were planned.
    /// </summary>
    public BootstrapResult? Result { get; }

    /// <summary>Doubts about this row.</summary>
    public ImmutableArray<BootstrapWarning> Warnings => Interval.Warnings;

    internal Comparison Comparison { get; }

    /// <summary>Null for the default.</summary>
    internal IntervalMethod? Method { get; }

    internal string Label => Segment is null ? $"[{Metric}, {Arm}]" : $"[{Metric}, {Arm}, {Segment}]";

    internal bool HasAskedContrast => Result is not null && !Comparison.IsFallback;

    internal Unit ArmUnit => Result?.Run.Analysis.ArmUnit ?? Unit.Plain;

    private InterimLimits? Interim => Comparison.Look is { } look ? new(look, Comparison, Result!, Method) : null;

    /// <summary>
    /// Says whether the true effect is above, below or inside a margin. It allows for repeated readings if units were
    /// planned, but not for the other rows. A row that lacks the contrast that was asked for is inconclusive.
    /// </summary>
    /// <param name="margin">The smallest effect that matters: for a lift of 3%, 0.03.</param>
    /// <param name="level">The confidence in each of the two bounds, above 0.5 and below 1.</param>
    public Verdict Verdict(double margin, double level = 0.95)
    {
        BootstrapResult? judged = HasAskedContrast ? Result : null;
        return new(judged, margin, level, null, both => IntervalOf(judged, both), Comparison.ExperimentWarnings);
    }

    /// <summary>The row as plain data, with its warnings, for JSON.</summary>
    public ExperimentRowSummary Summary() => new()
    {
        Metric = Metric,
        Arm = Arm,
        Segment = Segment,
        Control = new() { Estimate = Control, Count = ControlCount, Unit = ArmUnit.Name() },
        Treatment = new() { Estimate = Treatment, Count = TreatmentCount, Unit = ArmUnit.Name() },
        Contrast = Contrast,
        Estimate = Estimate,
        Interval = Interval.Summary(),
        PValue = PValue,
        AdjustedPValue = AdjustedPValue,
        SegmentsDifferPValue = SegmentsDifferPValue,
        Cap = Cap,
        UsesCovariate = UsesCovariate,
    };

    /// <summary>The row by a method and at a level of your choice. Its p-value is not adjusted for other rows.</summary>
    /// <param name="method">The method of the intervals and p-values, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1; by default that of the run.</param>
    public ResultTable Table(IntervalMethod? method = null, double? level = null) =>
        ResultTable.From(By(method, level), (row, style) => row.ReportOf(style));

    internal ExperimentRow By(IntervalMethod? method, double? level) =>
        new(Comparison, Result, Check.Level(level ?? Interval.Level, nameof(level)), method);

    internal ExperimentRow Adjusted(double pValue)
    {
        var copy = (ExperimentRow)MemberwiseClone();
        copy.AdjustedPValue = pValue;
        return copy;
    }

    internal ExperimentRow WithSegmentTest(double pValue)
    {
        var copy = (ExperimentRow)MemberwiseClone();
        copy.SegmentsDifferPValue = pValue;
        return copy;
    }

    internal override Report ToReport(NumberStyle style) => ReportOf(style);

    private ConfidenceInterval IntervalOf(BootstrapResult? result, double level)
    {
        ConfidenceInterval interval = result is null
            ? new(double.NegativeInfinity, double.PositiveInfinity, level, IntervalMethod.Percentile, [])
            : Interim?.Interval(level) ?? result.Interval(Method, level);
        return interval with { Warnings = [.. Comparison.Warnings, .. interval.Warnings] };
    }

    private Report ReportOf(NumberStyle style) => ExperimentReport.Of(
        $"Experiment: {Arm} against the control", Method, [this], AdjustedPValue != PValue, [], style);
}
