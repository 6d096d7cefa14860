namespace BootstrapStats;

/// <summary>
/// Resamples cannot show the next value that is not zero. In one sample only wins and losses need this: amounts of many
/// sizes lengthen a studentized interval enough. Study: the audit's revenue and paired differences.
/// </summary>
internal sealed class MostlyZeroRule : WideningRule
{
    private const int Few = 20;

    public override string When =>
        "Fewer than 20 values, and under half, are not zero: in a mean of equal wins and losses, in an arm of a "
        + "comparison of means, or among paired differences";

    public override string Sentence =>
        "Only a few values are not zero, so the limits were widened to allow for one more (gamma limits).";

    public static bool AreFew(double others, double all) => others < Few && 2 * others < all;

    /// <summary>Null where the rule does not apply.</summary>
    public static AnalyticLimits? LimitsOf(EstimateFacts facts) => facts.Sides switch
    {
        null => OfWinsAndLosses(facts),
        { Pairing: null } sides => OfArms(sides),
        var sides => facts.HasStandardError ? PairedLimits.Of(sides)?.OfFewChanges() : null,
    };

    /// <summary>An arm of zeros gives the same ratio on every resample, however few amounts the other has.</summary>
    protected override bool MayWiden(RunFacts facts, IntervalProcedure procedure) =>
        facts.Data.Sides is { Pairing: null } ? procedure.IsBootstrap : procedure.RestsOnSpread;

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure) =>
        !SmallCountRule.Watches(facts.Data, procedure) && LimitsOf(facts.Data) is { } limits
            ? Reaching(limits.At)
            : null;

    private static AnalyticLimits Gamma(EstimateFacts facts, double typical) =>
        GammaLimits.Of(facts.Averaged!, facts.Estimate, typical, ((StatisticKind.Mean)facts.Kind).Multiple);

    private static bool IsMostlyZero(ValueCounts data) => AreFew(data.Total - data.CountOf(0), data.Total);

    private static AnalyticLimits? OfWinsAndLosses(EstimateFacts facts) =>
        facts.Averaged is { } data && IsMostlyZero(data) && GammaLimits.Typical([data]) is var size and > 0
        && data.Values.All(value => value == 0 || Math.Abs(Math.Abs(value) / size - 1) < 1e-6)
            ? Gamma(facts, size)
            : null;

    private static AnalyticLimits? OfArms(Sides sides)
    {
        ValueCounts[] data = [.. sides.Both.Select(side => side.Averaged).OfType<ValueCounts>()];
        if (data.Length < 2 || !data.Any(IsMostlyZero) || GammaLimits.Typical(data) is not (> 0 and var size))
            return null;
        AnalyticLimits Of(EstimateFacts side, ValueCounts own) => IsMostlyZero(own)
            ? Gamma(side, size)
            : AnalyticLimits.Normal(side.Estimate, side.StandardError);
        return AnalyticLimits.Compare(Of(sides.First, data[0]), Of(sides.Second, data[1]), sides.Contrast);
    }
}
