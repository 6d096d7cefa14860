namespace BootstrapStats;

/// <summary>Such a sample understates its error, and the others hide that from the replicates.</summary>
internal sealed class FewUnitsDifferRule() : InfluenceRule(WarningCode.SmallSample)
{
    private const int Few = 5;

    public override string When =>
        "In one of several samples, fewer than 5 of 10 or more units differ from the rest in their influence";

    protected override BootstrapWarning? Check(RunFacts facts, IntervalProcedure procedure) =>
        facts.Data.Samples.Length > 1 && facts.InfluenceParts.Length == facts.Data.Samples.Length
        && facts.InfluenceParts.Any(
            part => part.Values.Total >= 2 * Few && Tail.WithoutAtom(part.Values).Total is > 0 and < Few)
        && MostlyZeroRule.LimitsOf(facts.Data) is null
            ? Warn(Invariant(
                $"In one sample, fewer than {Few} rows or clusters differ from the rest in their effect on "
                + $"'{facts.Data.Name}', so the interval may be too narrow. Collect more data."))
            : null;
}
