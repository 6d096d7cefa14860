namespace BootstrapStats;

/// <summary>
/// A long tail of replicates is a sign of no finite variance. That of a ratio of amounts only shows a small
/// denominator, which has a warning of its own.
/// </summary>
internal sealed class WildReplicatesRule() : ReplicateRule(WarningCode.HeavyTails)
{
    private const double Wild = 15;

    public override string When => "The replicates have a kurtosis above 15";

    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure) =>
        ShapeMatters(facts, procedure) && facts.Replicates.StandardisedMoment(4) > Wild
        && (facts.Data.BuiltIn?.Denominator ?? facts.Data.Denominator) is not { AreNonNegative: true }
        && (procedure is null || facts.Data.Regression?.AndersonRubinLimit is null)
            ? Warn(
                $"A few resamples give '{facts.Data.Name}' values far from the rest, so its standard error means "
                + $"little and its interval may miss. {Remedy.ForHeavyTails(facts.Data)}")
            : null;
}
