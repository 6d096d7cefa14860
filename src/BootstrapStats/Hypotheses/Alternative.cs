using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>What a test counts as evidence against its null hypothesis.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Alternative>))]
public enum Alternative
{
    /// <summary>Either direction, with equal tails: twice the smaller one-sided p-value, at most 1.</summary>
    TwoSided,

    /// <summary>Either direction, by the absolute value of a test statistic that is centred on 0.</summary>
    TwoSidedSymmetric,

    /// <summary>A small statistic: the true value is less than the null value.</summary>
    Less,

    /// <summary>A large statistic: the true value is greater than the null value.</summary>
    Greater,
}
