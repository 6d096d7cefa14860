namespace BootstrapStats;

/// <summary>No limit lies where the statistic cannot.</summary>
internal sealed class RangeRule : AdjustingRule
{
    public override string When => "A limit lies outside the values that the statistic can take";

    public override string Sentence => "A limit was cut to the range of values that the statistic can take.";

    public override IntervalProcedure Apply(RunFacts facts, IntervalProcedure procedure) =>
        procedure with { Cuts = procedure.Cuts.Add((Reason, facts.Kind.Range)) };
}
