namespace BootstrapStats;

/// <summary>How the p-values of an experiment allow for the number of its comparisons.</summary>
public enum PValueAdjustment
{
    /// <summary>Each comparison stands alone.</summary>
    None,

    /// <summary>
    /// Romano and Wolf's step-down, which bounds the chance of even one false finding. It asks less than Bonferroni or
    /// Holm where metrics move together.
    /// </summary>
    Stepdown,

    /// <summary>Benjamini and Hochberg's rule, which bounds the expected share of findings that are false.</summary>
    FalseDiscoveryRate,
}
