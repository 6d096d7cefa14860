namespace BootstrapStats;

/// <summary>Treats the score of a classifier as the share that it stands for. Study: the audit's metrics.</summary>
internal sealed class FewMistakesRule : SmallCountRule
{
    /// <summary>The step of a numerical derivative.</summary>
    private const double Step = 1e-6;

    public override string When =>
        "A classifier's score, or a comparison of two, that rests on fewer than about 15 mistakes or successes";

    public override string Sentence =>
        "The classifier has too few mistakes, or too few successes, for resampling to work, so the limits come "
        + "from the beta distribution.";

    protected override (AnalyticLimits?, bool) OfOneSample(EstimateFacts facts, StatisticKind other)
    {
        if (facts.ScoreAsShare is not { } form)
            return default;
        (double score, double error, double? clusters) = (facts.Estimate, facts.StandardError, facts.EffectiveClusters);
        double share = Math.Clamp(form.ToShare(score), 0, 1);
        double slope = (form.ToShare(score + Step) - form.ToShare(score - Step)) / (2 * Step);
        bool isFlat = share is 0 or 1 || !(error > Rounding.Of(score));
        double trials = form.IsExact && clusters is null ? form.Trials
            : isFlat ? Math.Min(form.Trials, clusters ?? form.Trials)
            : EventCount.EffectiveTrials(share, slope * error, facts.Size);

        // A small standard error is not to be trusted where it rests on few mistakes.
        var capped = new EventCount(share, Math.Min(trials, form.Trials), AreRows: false);
        bool isSparse = isFlat || (form.IsSparse ?? capped.Fewer < FewEventsRule.Few);
        AnalyticLimits limits = ShareLimits.Of(share, isSparse ? capped.Trials : trials, 1);
        return (new(limits.Method, score, probability => form.ToScore(limits.At(probability)))
        {
            Step = limits.Step / slope,
            IsSparse = isSparse,
        }, isSparse);
    }
}
