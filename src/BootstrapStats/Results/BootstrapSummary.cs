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
}
