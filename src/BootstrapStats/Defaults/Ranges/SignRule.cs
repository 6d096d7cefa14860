namespace BootstrapStats;

/// <summary>
/// Amounts and times are not declared as such, but their data shows it. Zero stays inside the interval, so no verdict
/// on zero changes.
/// </summary>
internal sealed class SignRule : AdjustingRule
{
    public override string When =>
        "A limit is negative, for a mean or a ratio of data that never is, or for a function that no resample "
        + "makes negative";

    public override string Sentence =>
        "Nothing in the data or the resamples is negative, so a limit was cut where the statistic would become so.";

    public override IntervalProcedure Apply(RunFacts facts, IntervalProcedure procedure)
    {
        Contrast contrast = facts.Data.Sides?.Contrast ?? Contrast.Ratio;
        double zero = contrast.Of(0, 1);
        bool keepsSign = contrast != Contrast.Difference && procedure.RestsOnSpread && facts.Kind.OfSides switch
        {
            // A short list of resamples says little of what is possible.
            StatisticKind.Unknown => !facts.Replicates.IsExact
                && Math.Min(Elementwise.Range(facts.Replicates.Values).Min, facts.Bootstrap.Estimate) >= zero,
            { IsLocation: true } => facts.Data.Sides is { } sides ? sides.Both.All(IsNeverNegative)
                : facts.Kind is not (StatisticKind.Quantile or StatisticKind.Comparison) && IsNeverNegative(facts.Data),
            _ => false,
        };
        return keepsSign
            ? procedure with { Cuts = procedure.Cuts.Add((Reason, ValueRange.All with { Least = zero })) }
            : procedure;
    }

    private static bool IsNeverNegative(EstimateFacts facts) =>
        facts.Columns.ToArray() is [var column] && Elementwise.Range(column.Values).Min >= 0;
}
