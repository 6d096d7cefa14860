namespace BootstrapStats;

/// <summary>
/// Ties hide a long tail of counts from L-moments, but it makes them vary more than Poisson's do. Study: the audit's
/// geometric counts.
/// </summary>
internal sealed class OverdispersedCountsRule() : InfluenceRule(WarningCode.HeavyTails)
{
    public override string When =>
        "Skewed counts vary more than Poisson counts would: under 30 of them in a mean, or under 80 in a spread";

    protected override BootstrapWarning? Check(RunFacts facts, IntervalProcedure procedure) =>
        (Averaged(facts) is { } values && SpoilsMean(values))
        || (facts.Data.Columns.Any(SpoilsSpread) && IsSpread(facts))
            ? WarnOfSkew(facts.Data)
            : null;

    private static bool SpoilsMean(ValueCounts values) => values.Total < 30 && Exceed(values, 2, 0.8);

    /// <summary>The samples that miss a spread are those that vary too little, so it takes less.</summary>
    private static bool SpoilsSpread(ValueCounts values) =>
        values.Total < 30 ? Exceed(values, 1.2, 0.3) : values.Total < 80 && Exceed(values, 1.5, 0.5);

    private static bool Exceed(ValueCounts counts, double dispersion, double skewness) =>
        counts.Values.All(value => value >= 0 && double.IsInteger(value)) && counts.Values.Min() <= 1
        && counts.Describe() is var own && Math.Pow(own.Deviation(counts.Total - 1), 2) > dispersion * own.Mean
        && counts.Values.Any(value => value is 1 or 2) && counts.Shape().Skewness > skewness;
}
