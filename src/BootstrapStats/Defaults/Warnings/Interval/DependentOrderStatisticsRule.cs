namespace BootstrapStats;

/// <summary>Order statistics take the rows as independent.</summary>
internal sealed class DependentOrderStatisticsRule() : IntervalRule(WarningCode.SmallSample)
{
    public override string When => "A far quantile of clusters or blocks has order statistics for its limits";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) =>
        limits.Procedure.Method != AnalyticMethod.OrderStatistics || !facts.Design.HasGroupedRows ? null : Warn(
            $"So few values lie beyond '{facts.Data.Name}' that its limits had to take the rows as independent, and "
            + "may be too narrow. Collect more data, or ask for a quantile nearer the middle.");
}
