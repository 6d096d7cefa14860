namespace BootstrapStats;

/// <summary>
/// Long-tailed pairs make the pivot unsteady. And when no row happens to be large in both, the resamples vary less than
/// even normal pairs would. Study: the audit's correlations.
/// </summary>
internal sealed class LongTailedCorrelationRule : WideningRule
{
    public override string When =>
        "Pearson's correlation of up to 500 independent rows, with a column whose skewness is above 1 and 5/√n, or "
        + "whose kurtosis is above 6";

    public override string Sentence =>
        "A column is skewed or has heavy tails, so the limits were widened to the percentiles of the resamples and "
        + "to Fisher's limits for normal data.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure)
    {
        if (facts.Kind is not StatisticKind.Correlation || !UnsteadyPivotRule.MayLean(facts, procedure)
            || facts.Design is not { HasIndependentRows: true, IsParametric: false }
            || !facts.Data.Margins.Any(IsLongTailed))
        {
            return null;
        }

        (int rows, double z) = ((int)facts.Data.Rows, Math.Atanh(facts.Bootstrap.Estimate));
        double Fisher(double p) => Math.Tanh(z + StudentT.Quantile(p, rows - 2) / Math.Sqrt(rows - 3));
        return bootstrap =>
        {
            AdjustedLimit percentile = Reaching(IntervalMethod.ExpandedPercentile)(bootstrap);
            return (p, limit) => Outer(p, percentile(p, limit), Fisher(p));
        };
    }

    private static bool IsLongTailed(ValueCounts margin) => margin.Shape() is var (skewness, kurtosis)
        && (Math.Abs(skewness) > Math.Max(1, 5 / Math.Sqrt(margin.Total)) || kurtosis > 6);
}
