using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>An interval as plain data, which System.Text.Json can write and read. An infinite limit becomes "Infinity" or "-Infinity".</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record IntervalSummary
{
    /// <inheritdoc cref="ConfidenceInterval.Lower"/>
    public required double Lower { get; init; }

    /// <inheritdoc cref="ConfidenceInterval.Upper"/>
    public required double Upper { get; init; }

    /// <inheritdoc cref="ConfidenceInterval.Level"/>
    public required double Level { get; init; }

    /// <summary>The name of the method, with its scale.</summary>
    public required string Method { get; init; }

    /// <inheritdoc cref="ConfidenceInterval.Warnings"/>
    public IReadOnlyList<BootstrapWarning> Warnings { get; init; } = [];
}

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

/// <summary>A test as plain data, which System.Text.Json can write and read.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record TestSummary
{
    /// <summary>What was tested.</summary>
    public required string Name { get; init; }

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

    /// <inheritdoc cref="ResamplingResult.Warnings"/>
    public IReadOnlyList<BootstrapWarning> Warnings { get; init; } = [];
}
