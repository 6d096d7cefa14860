namespace BootstrapStats;

/// <summary>One metric of one arm against the control.</summary>
public sealed class ExperimentRow : Reportable
{
    internal ExperimentRow(Comparison comparison, BootstrapResult? result, double level, IntervalMethod? method = null)
    {
        (Comparison, Result) = (comparison, result);
        ConfidenceInterval interval = result?.Interval(method, level)
            ?? new(double.NegativeInfinity, double.PositiveInfinity, level, IntervalMethod.Percentile, []);
        Interval = interval with { Warnings = [.. comparison.Warnings, .. interval.Warnings] };
        AdjustedPValue = PValue = result?.PValueBy(method) ?? 1;
    }

    /// <summary>The name of the metric.</summary>
    public string Metric => Comparison.Metric;

    /// <summary>The label of the arm, as text.</summary>
    public string Arm => Comparison.Arm;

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

    /// <summary>The default interval. It is not adjusted for the other rows.</summary>
    public ConfidenceInterval Interval { get; }

    /// <summary>The two-sided p-value for no effect, which agrees with the interval.</summary>
    public double PValue { get; }

    /// <summary>The p-value that allows for the other rows, on request. It is never below the row's own.</summary>
    public double AdjustedPValue { get; private set; }

    /// <summary>Whether a covariate was given and used.</summary>
    public bool UsesCovariate => Comparison.UsesCovariate;

    /// <summary>The bootstrap of the contrast. Null, with a warning, where the metric has no value in an arm.</summary>
    public BootstrapResult? Result { get; }

    /// <summary>Doubts about this row.</summary>
    public ImmutableArray<BootstrapWarning> Warnings => Interval.Warnings;

    internal Comparison Comparison { get; }

    internal string Label => $"[{Metric}, {Arm}]";

    internal Unit ArmUnit => Result?.Run.Analysis.ArmUnit ?? Unit.Plain;

    /// <summary>The row as plain data, with its warnings, for JSON.</summary>
    public ExperimentRowSummary Summary() => new()
    {
        Metric = Metric,
        Arm = Arm,
        Control = new() { Estimate = Control, Count = ControlCount, Unit = ArmUnit.Name() },
        Treatment = new() { Estimate = Treatment, Count = TreatmentCount, Unit = ArmUnit.Name() },
        Contrast = Contrast,
        Estimate = Estimate,
        Interval = Interval.Summary(),
        PValue = PValue,
        AdjustedPValue = AdjustedPValue,
        UsesCovariate = UsesCovariate,
    };

    /// <summary>The row by a method and at a level of your choice. Its p-value is not adjusted for other rows.</summary>
    /// <param name="method">The method of the intervals and p-values, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1; by default that of the run.</param>
    public ResultTable Table(IntervalMethod? method = null, double? level = null) =>
        ResultTable.From(By(method, level), (row, style) => row.ReportOf(method, style));

    internal ExperimentRow By(IntervalMethod? method, double? level) =>
        new(Comparison, Result, Check.Level(level ?? Interval.Level, nameof(level)), method);

    internal ExperimentRow Adjusted(double pValue)
    {
        var copy = (ExperimentRow)MemberwiseClone();
        copy.AdjustedPValue = pValue;
        return copy;
    }

    internal override Report ToReport(NumberStyle style) => ReportOf(null, style);

    private Report ReportOf(IntervalMethod? method, NumberStyle style) => ExperimentReport.Of(
        $"Experiment: {Arm} against the control", method, [this], AdjustedPValue != PValue, [], style);
}
