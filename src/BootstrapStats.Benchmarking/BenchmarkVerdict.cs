namespace BootstrapStats;

/// <summary>What the gate found of one benchmark.</summary>
public enum BenchmarkVerdict
{
    /// <summary>The launches vary too much to tell. The gate still passes, with a warning.</summary>
    Inconclusive,

    /// <summary>The candidate is slower by more than the margin, which fails the gate.</summary>
    Slower,

    /// <summary>The candidate is faster by more than the margin.</summary>
    Faster,

    /// <summary>Any change is within the margin.</summary>
    Equivalent,

    /// <summary>A side has fewer launches than <see cref="GateResult.LeastLaunches"/>, which fails the gate.</summary>
    TooFewLaunches,

    /// <summary>It has no results in the candidate, or stopped before its last launch, which fails the gate.</summary>
    FailedInCandidate,

    /// <summary>
    /// The same in the baseline alone, which left too few launches. The gate still passes, with a warning.
    /// </summary>
    FailedInBaseline,

    /// <summary>The candidate does not have it. The gate still passes, with a warning.</summary>
    OnlyInBaseline,

    /// <summary>The baseline does not have it. The gate still passes, with a warning.</summary>
    OnlyInCandidate,
}
