using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>Where a true value lies, beside a margin on either side of no effect.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<VerdictKind>))]
public enum VerdictKind
{
    /// <summary>The data cannot tell, since the bounds lie on both sides of an end of the margin.</summary>
    Inconclusive,

    /// <summary>Above the margin.</summary>
    Higher,

    /// <summary>Below the margin.</summary>
    Lower,

    /// <summary>Inside the margin, so any effect is too small to matter.</summary>
    Equivalent,
}
