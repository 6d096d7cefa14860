namespace BootstrapStats;

/// <summary>The bootstrap is not consistent at the fold. Study: the audit's distances.</summary>
internal sealed class FoldedAtZeroRule() : ReplicateRule(WarningCode.Boundary)
{
    public override string When => "As for `NearZero`";

    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure) =>
        !HasShape(facts) || !NearZeroRule.Applies(facts) ? null : Warn(
            $"'{facts.Data.Name}' is never negative and lies close to zero. Noise alone makes such a figure "
            + "positive, so the estimate may be too high and the true value may be zero. Bootstrap a difference with "
            + "its sign, or to test for no difference at all use a permutation test.");
}
