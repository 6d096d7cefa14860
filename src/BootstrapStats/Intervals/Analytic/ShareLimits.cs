namespace BootstrapStats;

/// <summary>Limits for a share of events, from the beta distribution.</summary>
internal static class ShareLimits
{
    /// <summary>Halfway from Jeffreys's ½, whose coverage dips to .91, to Clopper and Pearson's 0.</summary>
    private const double Prior = 0.25;

    /// <param name="share">The share of the rows that are events.</param>
    /// <param name="trials">How many independent rows they are worth.</param>
    /// <param name="scale">What the share is multiplied by.</param>
    public static AnalyticLimits Of(double share, double trials, double scale)
    {
        double events = share * trials;
        return new(AnalyticMethod.Beta, scale * share, probability => scale
            * (probability >= 0.5 ? Upper(probability, events, trials) : Lower(probability, events, trials)))
        {
            Step = scale / trials,
        };
    }

    /// <summary>A share that makes the count its likeliest one is never ruled out.</summary>
    private static double Upper(double probability, double events, double trials) => events >= trials ? 1 : Math.Max(
        (events + 1) / (trials + 1),
        events == 0
            ? BetaLaw.Quantile(probability, 1, trials)
            : BetaLaw.Quantile(probability, events + 1 - Prior, trials - events + Prior));

    private static double Lower(double probability, double events, double trials) => events <= 0 ? 0 : Math.Min(
        events / (trials + 1),
        events >= trials
            ? BetaLaw.Quantile(probability, trials, 1)
            : BetaLaw.Quantile(probability, events + Prior, trials - events + 1 - Prior));
}
