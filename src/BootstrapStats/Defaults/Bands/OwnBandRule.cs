namespace BootstrapStats;

/// <summary>Unlike replicates, these allow for values beyond those that were seen. Study: `bands`.</summary>
internal sealed class OwnBandRule : BandRule
{
    public override string When => "A ROC or survival curve has limits of its own";

    public override void Apply(CurveFacts facts, double z, (double Lower, double Upper)[] limits) =>
        facts.OwnLimits?.Invoke(z).CopyTo(limits, 0);
}
