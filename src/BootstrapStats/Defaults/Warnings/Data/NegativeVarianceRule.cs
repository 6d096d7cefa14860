namespace BootstrapStats;

/// <summary>A two-way variance is a difference, which can come out negative.</summary>
internal sealed class NegativeVarianceRule() : InheritedRule(WarningCode.RepairedVariance)
{
    public override string When => "A two-way variance is not positive";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts.Regression is not { HasNegativeVariance: true } ? null : Warn(
            $"The two-way variance of '{facts.Name}' is not positive, so the sum of the two one-way variances stands "
            + "in for it, and the interval may be too wide. Use more clusters, or cluster one way.");
}
