namespace BootstrapStats;

/// <summary>The two estimates that a comparison is made of.</summary>
/// <param name="First">The one that is compared.</param>
/// <param name="Second">The baseline.</param>
/// <param name="Contrast">How they are compared.</param>
/// <param name="Pairing">Null for independent samples.</param>
internal sealed record Sides(EstimateFacts First, EstimateFacts Second, Contrast Contrast, Pairing? Pairing = null)
{
    public bool IsRatio => Contrast != Contrast.Difference;

    public EstimateFacts[] Both => [First, Second];
}

/// <summary>How two versions of the same rows go together.</summary>
/// <param name="Units">What is resampled.</param>
/// <param name="Differs">For each row, whether the versions differ.</param>
/// <param name="FindInfluence">Gives the influence of each row on both sides, if the statistic has one.</param>
internal sealed record Pairing(SamplingUnits Units, bool[] Differs, Func<JointInfluence?> FindInfluence);
