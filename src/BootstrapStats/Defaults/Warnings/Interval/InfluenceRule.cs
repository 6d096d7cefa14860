namespace BootstrapStats;

/// <summary>
/// A doubt that goes by the influence of the units. The thresholds of these rules come from simulation: they pass
/// exponential and most lognormal data, and catch the mild-looking samples of worse.
/// </summary>
internal abstract class InfluenceRule(WarningCode code) : IntervalRule(code)
{
    /// <summary>A sample with less of the variance than this does little harm.</summary>
    protected const double LeastShare = 0.3;

    public sealed override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) =>
        limits.Procedure.RestsOnSpread && !SmallCountRule.Watches(facts.Data, limits.Procedure)
        && facts is { Data.Regression: null, Kind.IsRobust: false, Design.IsParametric: false }
        && facts.Kind is not (StatisticKind.Supplied or StatisticKind.StandardizedDifference)
        && facts.Influence is { } influence && Elementwise.IndexOfNonFinite(influence.Values) < 0
            ? Check(facts, limits.Procedure)
            : null;

    /// <summary>Whether it is a measure of spread, or a function that behaves as one.</summary>
    protected static bool IsSpread(RunFacts facts) => facts.Kind.OfSides is StatisticKind.Spread
        || (facts.Data.Samples is [{ Scheme.Dependence.Units.UnitsAreRows: true, Column: { } column }]
            && !facts.Kind.IsLocation && facts.Influence!.FollowsSquares(column));

    /// <summary>
    /// The values whose mean decides the statistic: as it is, as a sum, through a function, or as much the smaller arm.
    /// </summary>
    protected static ValueCounts? Averaged(RunFacts facts)
    {
        (BoundSample[] samples, var parts) = (facts.Data.Samples, facts.InfluenceParts);
        if (facts.Data.Averaged is { } averaged)
            return averaged;
        if (!facts.Design.HasIndependentRows
            || samples.MinBy(sample => sample.Scheme.Total) is not { Numbers: { } numbers } smallest
            || numbers.Total > LongTailRule.MostValues
            || samples.Count(sample => sample.Scheme.Total < 3 * smallest.Scheme.Total) > 1)
        {
            return null;
        }

        // The influence on any function of a mean is a straight line in the values.
        return parts.Length == samples.Length
            && parts[Array.IndexOf(samples, smallest)] is { Share: > LeastShare, Values.Values: var effects }
            && effects.Length == numbers.Values.Length
            && Math.Abs(MathNet.Numerics.Statistics.Correlation.Pearson(effects, numbers.Values)) > 0.99
                ? numbers
                : null;
    }

    protected abstract BootstrapWarning? Check(RunFacts facts, IntervalProcedure procedure);

    protected BootstrapWarning WarnOfSkew(EstimateFacts facts) => Warn(Invariant(
        $"The data behind '{facts.Name}' is very skewed, and {facts.Size?.Units ?? facts.Rows:N0} "
        + $"{(facts.EffectiveClusters is null && !facts.Design.HasGroupedRows ? "rows" : "groups of rows")} may well "
        + $"lack its rare extreme values, so the true value may lie outside this interval. "
        + $"{Remedy.ForHeavyTails(facts)}"));
}
