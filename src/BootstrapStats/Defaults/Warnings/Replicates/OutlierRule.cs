namespace BootstrapStats;

/// <summary>The ordinary bootstrap fails where the variance is infinite. Study: `warnings`.</summary>
internal sealed class OutlierRule() : ReplicateRule(WarningCode.HeavyTails)
{
    public override string When =>
        "About six values or fewer carry the variance of the data, and the wildest moves the statistic as it would "
        + "move a mean";

    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure) =>
        ShapeMatters(facts, procedure) && !facts.Kind.IsRobust
        && facts.Data.WithParts.Any(part => IsDriven(part, facts.Replicates.StandardDeviation))
            ? Warn(
                $"A few extreme values drive '{facts.Data.Name}', and a larger sample may hold wilder ones, so the "
                + $"interval may miss. Check those values for mistakes. {Remedy.ForHeavyTails(facts.Data)}")
            : null;

    private static bool IsDriven(EstimateFacts facts, double standardError)
    {
        if (facts.Design.IsParametric || facts.Kind.IsRobust || facts.Columns.ToArray() is not [var column]
            || Outlier.InHeavyTails(column) is not { } outlier)
        {
            return false;
        }

        return facts.Kind is StatisticKind.Mean or StatisticKind.Spread or StatisticKind.FunctionOfSums
            || Math.Abs(facts.Without(outlier.Row) - facts.Estimate ?? 0)
                > 0.7 * Math.Sqrt(outlier.Share) * standardError;
    }
}
