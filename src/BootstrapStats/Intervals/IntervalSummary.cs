using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>
/// An interval as plain data, which System.Text.Json can write and read. An infinite limit becomes "Infinity" or
/// "-Infinity".
/// </summary>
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
    public IReadOnlyList<BootstrapWarning> Warnings { get; init => field = Plain.List(value); } = Plain.NoWarnings;

    /// <summary>The limits, level, method and codes of any warnings, in the current culture.</summary>
    public override string ToString() => $"[{Lower}; {Upper}] ({100 * Level:G15}%, "
        + $"{string.Join(", ", Warnings.Select(own => $"{own.Code}").Prepend(Method))})";
}
