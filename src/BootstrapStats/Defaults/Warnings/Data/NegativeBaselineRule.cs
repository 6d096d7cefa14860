namespace BootstrapStats;

/// <summary>A ratio to a negative number turns the sense of a change around.</summary>
internal sealed class NegativeBaselineRule() : InheritedRule(WarningCode.WeakDenominator)
{
    public override string When => "A ratio or relative change has a negative baseline";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts.Sides is not { IsRatio: true, Second.Estimate: < 0 and var baseline } ? null : Warn(Invariant(
            $"The baseline of '{facts.Name}' is negative ({baseline:G4}), so a rise shows as a fall. "
            + $"Use Contrast.Difference."));
}
