namespace BootstrapStats;

/// <summary>Kaplan-Meier resamples show too little early on and late. Study: the audit's survival cells.</summary>
internal sealed class FewAtRiskRule : SmallCountRule
{
    private const double Few = 15;
    private const double FewForQuantile = 10;
    private const double LongLeap = 0.6;

    public override string When =>
        "Censored times with fewer than 15 events so far or subjects left (10 for a quantile), or a restricted "
        + "mean that one more event would move by 0.6 standard errors";

    public override string Sentence =>
        "Too few events have occurred, or too few subjects are left, for resampling to work, so the limits come "
        + "from a product of beta distributions.";

    protected override (AnalyticLimits?, bool) OfOneSample(EstimateFacts facts, StatisticKind other)
    {
        if (facts.Risks is not { } sets)
            return default;
        (var law, double estimate) = (new SurvivalLimits(sets), facts.Estimate);
        double Fewer(double time) => Math.Min(sets.EventsBy(time), sets.Outliving(time));
        if (facts.Kind is StatisticKind.SurvivalQuantile { Probability: var probability })
        {
            AnalyticLimits own = law.OfQuantile(estimate, probability);
            bool areNeeded = Fewer(estimate) < FewForQuantile;

            // Two resamples that both fall short have no difference, so a comparison cannot go by them.
            return (own with { IsSparse = areNeeded || double.IsInfinity(own.At(0.999)) }, areNeeded);
        }

        (AnalyticLimits limits, bool isSparse) = sets.IsArea
            ? (law.OfArea(estimate, out double leap), sets.EventsBy(sets.Horizon) < Few || leap > LongLeap)
            : (law.OfShare(estimate), Fewer(sets.Horizon) < Few);
        return (limits with { IsSparse = isSparse }, isSparse);
    }
}
