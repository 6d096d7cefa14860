namespace BootstrapStats;

/// <summary>One metric of one arm against the control.</summary>
public sealed class ExperimentRow : Reportable
{
    private readonly Comparison comparison;

    internal ExperimentRow(Comparison comparison, BootstrapResult? result, double level)
    {
        (this.comparison, Result) = (comparison, result);
        ConfidenceInterval interval = result?.Interval(level)
            ?? new(double.NegativeInfinity, double.PositiveInfinity, level, IntervalMethod.Percentile, []);
        Interval = interval with { Warnings = [.. comparison.Warnings, .. interval.Warnings] };
        AdjustedPValue = PValue = result?.Test().PValue ?? 1;
    }

    /// <summary>The name of the metric.</summary>
    public string Metric => comparison.Metric;

    /// <summary>The label of the arm, as text.</summary>
    public string Arm => comparison.Arm;

    /// <summary>The metric in the control; with a covariate, at the mean covariate of all arms.</summary>
    public double Control => comparison.Values.Control;

    /// <summary>The metric in this arm, likewise.</summary>
    public double Treatment => comparison.Values.Treatment;

    /// <summary>The number of units of the control that the metric was computed from.</summary>
    public int ControlCount => comparison.Counts.Control;

    /// <summary>The number of units of this arm that the metric was computed from.</summary>
    public int TreatmentCount => comparison.Counts.Treatment;

    /// <summary>
    /// What <see cref="Estimate"/> and <see cref="Interval"/> are of. It is the contrast that was asked for or, with a
    /// warning, the difference where the control is not clearly above zero.
    /// </summary>
    public Contrast Contrast => comparison.Contrast;

    /// <summary>The contrast of the arm with the control: by default the lift, as a fraction.</summary>
    public double Estimate => Result?.Estimate ?? double.NaN;

    /// <summary>The default interval. It is not adjusted for the other rows.</summary>
    public ConfidenceInterval Interval { get; }

    /// <summary>The two-sided p-value for no effect, which agrees with the interval.</summary>
    public double PValue { get; }

    /// <summary>The p-value that allows for the other rows, on request. It is never below the row's own.</summary>
    public double AdjustedPValue { get; private set; }

    /// <summary>Whether a covariate was given and used.</summary>
    public bool UsesCovariate => comparison.UsesCovariate;

    /// <summary>The bootstrap of the contrast. Null, with a warning, where the metric has no value in an arm.</summary>
    public BootstrapResult? Result { get; }

    /// <summary>Doubts about this row.</summary>
    public ImmutableArray<BootstrapWarning> Warnings => Interval.Warnings;

    internal string Label => $"[{Metric}, {Arm}]";

    /// <summary>The warnings, each saying which row it is about.</summary>
    internal IEnumerable<BootstrapWarning> NamedWarnings =>
        Warnings.Select(warning => warning with { Message = $"{Label} {warning.Message}" });

    internal ExperimentRow Adjusted(double pValue)
    {
        var copy = (ExperimentRow)MemberwiseClone();
        copy.AdjustedPValue = pValue;
        return copy;
    }

    private protected override Report ToReport(NumberStyle style) => ExperimentReport.Of(
        $"Experiment: {Arm} against the control", [this], AdjustedPValue != PValue, NamedWarnings, style);
}
