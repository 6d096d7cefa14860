namespace BootstrapStats;

/// <summary>How the statistics of two samples are compared.</summary>
public enum Contrast
{
    /// <summary>first − second.</summary>
    Difference,

    /// <summary>first / second.</summary>
    Ratio,

    /// <summary>(first − second) / second: the lift of an A/B test, as a fraction.</summary>
    RelativeChange,
}
