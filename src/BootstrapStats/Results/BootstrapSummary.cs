using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>A result and one of its intervals as plain data, which System.Text.Json can write and read.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record BootstrapSummary
{
    /// <inheritdoc cref="BootstrapResult.Name"/>
    public required string Name { get; init; }

    /// <inheritdoc cref="BootstrapResult.Estimate"/>
    public required double Estimate { get; init; }

    /// <inheritdoc cref="BootstrapResult.Bias"/>
    public required double Bias { get; init; }

    /// <inheritdoc cref="BootstrapResult.StandardError"/>
    public required double StandardError { get; init; }

    /// <summary>The interval, whose warnings include those about the run.</summary>
    public required IntervalSummary Interval { get; init; }

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public required long Seed { get; init; }

    /// <inheritdoc cref="ResamplingResult.ReplicateCount"/>
    public required int ReplicateCount { get; init; }

    /// <inheritdoc cref="ResamplingResult.FailedCount"/>
    public required int FailedCount { get; init; }

    /// <summary>The resampler and the size of the data. Null in JSON that version 1.1 or earlier wrote.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Description { get; init; }

    /// <summary>"seconds" for times, "relative change" for a fraction that prints in percent, and otherwise null.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Unit { get; init; }

    /// <summary>Of a comparison or a coefficient: the two-sided p-value for no effect, by the same method.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? PValue { get; init; }

    /// <summary>The first side of a comparison.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SideSummary? First { get; init; }

    /// <summary>The second side of a comparison.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SideSummary? Second { get; init; }

    /// <summary>All the warnings. In JSON they are those of the interval.</summary>
    [JsonIgnore]
    public IReadOnlyList<BootstrapWarning> Warnings => Interval.Warnings;
}

/// <summary>One side of a comparison, as plain data.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record SideSummary
{
    /// <summary>The statistic of this side alone.</summary>
    public required double Estimate { get; init; }

    /// <summary>The number of its rows; in an experiment, of its units.</summary>
    public required long Count { get; init; }

    /// <summary>"seconds" for times, and otherwise null.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Unit { get; init; }
}
