using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>A test as plain data, which System.Text.Json can write and read.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record TestSummary
{
    /// <summary>What was tested.</summary>
    public required string Name { get; init; }

    /// <summary>The kind of test, and what it resampled. Null in JSON that version 1.1 or earlier wrote.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Description { get; init; }

    /// <inheritdoc cref="TestResult.Statistic"/>
    public required double Statistic { get; init; }

    /// <inheritdoc cref="TestResult.PValue"/>
    public required double PValue { get; init; }

    /// <inheritdoc cref="TestResult.Alternative"/>
    public required Alternative Alternative { get; init; }

    /// <inheritdoc cref="TestResult.IsExact"/>
    public required bool IsExact { get; init; }

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public required long Seed { get; init; }

    /// <inheritdoc cref="ResamplingResult.ReplicateCount"/>
    public required int ReplicateCount { get; init; }

    /// <summary>How many cases were enumerated, if all were.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public long? CaseCount { get; init; }

    /// <inheritdoc cref="ResamplingResult.Warnings"/>
    public IReadOnlyList<BootstrapWarning> Warnings { get; init => field = Plain.List(value); } = Plain.NoWarnings;

    /// <summary>What was tested, the p-value and the codes of any warnings, in the current culture.</summary>
    public override string ToString() =>
        $"{Name}: p = {PValue} ({string.Join(", ", Warnings.Select(own => $"{own.Code}").Prepend($"{Alternative}"))})";
}
