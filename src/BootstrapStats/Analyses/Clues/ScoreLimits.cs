namespace BootstrapStats;

/// <summary>Beta limits for the score of a classifier, from the share that it stands for.</summary>
internal static class ScoreLimits
{
    public static DirectLimits Of(ShareForm form, double score, double error, SamplingUnits units) =>
        Of(form, score, error, units.Size.DegreesOfFreedom, units.AreSingleRows ? null : units.EffectiveCount);

    /// <summary>The number of clusters is an effective one, and null for independent rows.</summary>
    public static DirectLimits Of(ShareForm form, double score, double error, int freedom, double? clusters)
    {
        const double Nudge = 1e-6;
        double share = Math.Clamp(form.ToShare(score), 0, 1);
        double slope = (form.ToShare(score + Nudge) - form.ToShare(score - Nudge)) / (2 * Nudge);
        double spread = slope * error * StudentT.Quantile(0.975, freedom) / 1.96;
        bool isFlat = share is 0 or 1 || !(error > Rounding.Of(score));
        double trials = form.IsExact && clusters is null ? form.Trials
            : isFlat ? Math.Min(form.Trials, clusters ?? form.Trials)
            : share * (1 - share) / (spread * spread);

        // A small standard error is not to be trusted where it rests on few mistakes.
        DirectLimits capped = ShareLimits.Of(share, Math.Min(trials, form.Trials), 1, bootstrapSuffices: false);
        bool isSparse = isFlat || (form.IsSparse ?? capped.IsSparse);
        DirectLimits limits = isSparse ? capped : ShareLimits.Of(share, trials, 1, bootstrapSuffices: false);
        return new(limits.Method, score, probability => form.ToScore(limits.At(probability)))
        {
            Step = limits.Step / slope,
            IsSparse = isSparse,
            IsNeeded = isSparse,
        };
    }
}
