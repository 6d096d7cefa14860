using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>The table of an experiment as plain data, which System.Text.Json can write and read.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record ExperimentSummary
{
    /// <inheritdoc cref="ExperimentResult.Control"/>
    public required string Control { get; init; }

    /// <inheritdoc cref="ExperimentResult.Adjustment"/>
    [JsonConverter(typeof(JsonStringEnumConverter<PValueAdjustment>))]
    public required PValueAdjustment Adjustment { get; init; }

    /// <inheritdoc cref="ExperimentResult.SampleRatioPValue"/>
    public double? SampleRatioPValue { get; init; }

    /// <inheritdoc cref="ExperimentResult.PlannedUnits"/>
    public long? PlannedUnits { get; init; }

    /// <inheritdoc cref="ExperimentResult.Seed"/>
    public required long Seed { get; init; }

    /// <summary>The number of resamples.</summary>
    public required int ReplicateCount { get; init; }

    /// <summary>One for each metric and each arm other than the control, and for each segment of those.</summary>
    public required IReadOnlyList<ExperimentRowSummary> Rows { get; init => field = Plain.List(value); }

    /// <summary>
    /// Doubts about the experiment, such as a sample ratio mismatch, and then those about each row.
    /// </summary>
    public IReadOnlyList<BootstrapWarning> Warnings { get; init => field = Plain.List(value); } = Plain.NoWarnings;
}

/// <summary>One metric of one arm against the control, as plain data.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record ExperimentRowSummary
{
    /// <inheritdoc cref="ExperimentRow.Metric"/>
    public required string Metric { get; init; }

    /// <inheritdoc cref="ExperimentRow.Arm"/>
    public required string Arm { get; init; }

    /// <inheritdoc cref="ExperimentRow.Segment"/>
    public string? Segment { get; init; }

    /// <summary>The metric in the control, and the number of its units.</summary>
    public required SideSummary Control { get; init; }

    /// <summary>The metric in this arm, and the number of its units.</summary>
    public required SideSummary Treatment { get; init; }

    /// <inheritdoc cref="ExperimentRow.Contrast"/>
    [JsonConverter(typeof(JsonStringEnumConverter<Contrast>))]
    public required Contrast Contrast { get; init; }

    /// <summary>The contrast of the arm with the control: by default the lift, as a fraction. NaN if it has none.</summary>
    public required double Estimate { get; init; }

    /// <summary>The interval of the contrast. It is not adjusted for the other rows.</summary>
    public required IntervalSummary Interval { get; init; }

    /// <inheritdoc cref="ExperimentRow.PValue"/>
    public required double PValue { get; init; }

    /// <inheritdoc cref="ExperimentRow.AdjustedPValue"/>
    public required double AdjustedPValue { get; init; }

    /// <inheritdoc cref="ExperimentRow.SegmentsDifferPValue"/>
    public double? SegmentsDifferPValue { get; init; }

    /// <inheritdoc cref="ExperimentRow.Cap"/>
    public double? Cap { get; init; }

    /// <inheritdoc cref="ExperimentRow.UsesCovariate"/>
    public required bool UsesCovariate { get; init; }

    /// <summary>The warnings about this row. In JSON they are those of the interval.</summary>
    [JsonIgnore]
    public IReadOnlyList<BootstrapWarning> Warnings => Interval.Warnings;
}
