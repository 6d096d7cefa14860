namespace BootstrapStats;

/// <summary>
/// A share's standard error is tied to its value and vanishes at the ends, so studentizing a rare one covers under 90%.
/// Study: `candidates`.
/// </summary>
internal sealed class ShareRule : MethodRule
{
    public override string When =>
        "A share of single rows: a mean or sum of zeros and one other value, such as 1 or 100";

    public override string Sentence =>
        "The statistic is a share, for which BCa covers better than a studentized interval.";

    public override IntervalProcedure? Choose(RunFacts facts)
    {
        if (facts.Kind is not (StatisticKind.Share or StatisticKind.RobustLocation { IsOfEvents: true })
            || facts.Design is not { KeepsData: true, HasGroupedRows: false, IsRescaled: false, IsSmoothed: false })
        {
            return null;
        }

        // In a larger sample the two hardly differ, so a function keeps the expanded BCa that all functions have there.
        bool isExpanded = facts.AsGiven != facts && !JackknifeErrorRule.IsSmall(facts.Data);
        return new(facts.OfBuiltIn, isExpanded ? IntervalMethod.ExpandedBCa : IntervalMethod.BCa);
    }
}
