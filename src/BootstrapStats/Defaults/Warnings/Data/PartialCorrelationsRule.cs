namespace BootstrapStats;

/// <summary>Such a scheme gets each coefficient's variance right, but not their covariances.</summary>
internal sealed class PartialCorrelationsRule() : InheritedRule(WarningCode.ApproximateCorrelations)
{
    public override string When => "Several coefficients of a two-way or subcluster run are used together";

    public BootstrapWarning? Of(EstimateFacts[] joined) =>
        joined is not [{ Regression.HasPartialCorrelations: true } first, _, ..] ? null : Warn(
            $"The replicates of the {first.Samples[0].Scheme.Name} resampler have each coefficient's standard error, "
            + "but only part of what correlates them, so a figure that rests on several may mislead. Use "
            + "BootstrapTest.Combination or BootstrapTest.Joint.");

    protected override BootstrapWarning? Check(EstimateFacts facts) => Of(facts.Joined);
}
