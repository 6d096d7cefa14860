namespace BootstrapStats;

/// <summary>Limits and their doubts carry over through a function that keeps the order.</summary>
internal class MonotoneFunctionRule : EquivalenceRule
{
    public override string When =>
        "The result comes from `Derive` or `OddsRatios`, and the function only rises or only falls";

    public override string Sentence =>
        "The statistic only rises or only falls with another, so its limits are the same function of the limits of "
        + "that one.";

    public override IDefaultInterval? Apply(RunFacts facts, DefaultPolicy policy) =>
        ArgumentOf(facts, policy) is var (argument, map, direction)
            ? new MonotoneInterval(policy.IntervalOf(argument), map, direction, facts.Bootstrap, Reason)
            : null;

    public override RunFacts? SourceOfDoubts(RunFacts facts, DefaultPolicy policy) => ArgumentOf(facts, policy)?.Facts;

    /// <summary>Null unless the function only rises or only falls over the replicates of its argument.</summary>
    protected virtual MappedSource? SourceOf(RunFacts facts) => facts.Source;

    private (RunFacts Facts, Func<double, double> Map, int Direction)? ArgumentOf(RunFacts facts, DefaultPolicy policy)
    {
        if (SourceOf(facts) is not var (run, component, map))
            return null;
        var argument = RunFacts.Of(run, component);
        (double from, double to) = (argument.Replicates.Summary.Min, argument.Replicates.Summary.Max);
        if (argument.Replicates.IsDegenerate)
            (from, to) = policy.IntervalOf(argument).Procedure.Build(0.5, IntervalOptions.Default);
        double[] path =
        [
            .. Enumerable.Range(0, MonotoneInterval.Steps + 1)
                .Select(step => map(Selection.Between(from, to, (double)step / MonotoneInterval.Steps)))
                .Where(value => !double.IsNaN(value)),
        ];
        int[] signs =
            [.. path.Zip(path.Skip(1), (before, after) => after.CompareTo(before)).Where(sign => sign != 0).Distinct()];
        return signs is [var only] ? (argument, map, only) : null;
    }
}
