namespace BootstrapStats;

/// <summary>Even a median has no finite limit at a level that its sample is too small for.</summary>
internal sealed class UnseenTailRule : AdjustingRule
{
    public override string When =>
        "A quantile that, at the level asked for, may lie beyond all the values or beyond the follow-up";

    public override string Sentence =>
        "At this level the quantile may lie beyond all the data, so the interval is open on that side.";

    public override IntervalProcedure Apply(RunFacts facts, IntervalProcedure procedure)
    {
        SmallCountRule rule = facts.Kind.OfSides is StatisticKind.Censored ? new FewAtRiskRule() : new FarQuantileRule();
        if (!procedure.IsBootstrap || !facts.Kind.IsQuantile
            || rule.LimitsOf(facts.Data).Limits is not { WhyUnbounded: { } why } limits)
        {
            return procedure;
        }

        AdjustedLimit open = (p, limit) => limits.At(p) is var own && double.IsInfinity(own) ? own : limit;
        return procedure with { Widenings = procedure.Widenings.Add(new(Reason, _ => open)), WhyUnbounded = why };
    }
}
