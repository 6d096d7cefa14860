namespace BootstrapStats;

/// <summary>How p-values allow for the number of comparisons that were made.</summary>
public enum PValueAdjustment
{
    /// <summary>Each comparison stands alone.</summary>
    None,

    /// <summary>
    /// Bounds the chance of even one false finding. In an experiment it is Romano and Wolf's method, which finds more
    /// real effects than Holm's when metrics are correlated. For a plain list of p-values it is Holm's.
    /// </summary>
    Stepdown,

    /// <summary>Benjamini and Hochberg's rule, which bounds the expected share of findings that are false.</summary>
    FalseDiscoveryRate,
}
