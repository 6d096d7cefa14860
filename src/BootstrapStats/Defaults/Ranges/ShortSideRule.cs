namespace BootstrapStats;

/// <summary>
/// A function's range is not known, but on the side where its replicates are bunched they show where it ends. Study:
/// `functions`.
/// </summary>
internal sealed class ShortSideRule : AdjustingRule
{
    public override string When =>
        "A function that is studentized by a jackknife has a limit beyond all the replicates, on the side of their "
        + "shorter tail. Under `NearZero` the least value is 0";

    public override string Sentence =>
        "The function seems to have a bound, so a limit was cut to the most extreme value that any resample gave.";

    public override IntervalProcedure Apply(RunFacts facts, IntervalProcedure procedure)
    {
        if (procedure.Method != PivotalMethod.Jackknifed)
            return procedure;
        (Descriptives seen, double estimate) = (facts.Replicates.Summary, facts.Bootstrap.Estimate);
        ValueRange range = facts.Replicates.StandardisedMoment(3) > 0
            ? ValueRange.All with { Least = NearZeroRule.Applies(facts) ? 0 : Math.Min(seen.Min, estimate) }
            : ValueRange.All with { Greatest = Math.Max(seen.Max, estimate) };
        return procedure with { Cuts = procedure.Cuts.Add((Reason, range)) };
    }
}
