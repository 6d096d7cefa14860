namespace BootstrapStats;

/// <summary>Limits and their doubts carry over through a function that keeps the order.</summary>
internal sealed class MonotoneFunctionRule : EquivalenceRule
{
    public override string When =>
        "The result comes from `Derive` or `OddsRatios`, and the function only rises or only falls";

    public override string Sentence =>
        "The statistic only rises or only falls with another, so its limits are the same function of the limits of "
        + "that one.";

    public override IDefaultInterval? Apply(RunFacts facts, DefaultPolicy policy) =>
        facts.Source is var (run, component, map)
            ? MonotoneInterval.Of(policy.IntervalOf(RunFacts.Of(run, component)), map, facts.Bootstrap, Reason)
            : null;
}
