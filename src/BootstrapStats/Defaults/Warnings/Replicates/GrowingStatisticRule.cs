namespace BootstrapStats;

/// <summary>A function that grows with the rows has no meaning on smaller resamples.</summary>
internal sealed class GrowingStatisticRule() : ReplicateRule(WarningCode.LargeBias)
{
    public override string When => "Smaller resamples lie over 3 standard errors from the estimate";

    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure) =>
        HasShape(facts) && facts.Design.IsRescaled && !SmallCountRule.Watches(facts.Data, procedure)
        && !(Math.Abs(facts.Bootstrap.Bias) < 3 * facts.Replicates.StandardDeviation)
            ? Warn(
                $"Smaller resamples give '{facts.Data.Name}' values far from the estimate, as they do for a sum or a "
                + "count, so the interval has no meaning. Use a statistic that does not grow with the number of rows.")
            : null;
}
