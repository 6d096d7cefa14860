namespace BootstrapStats;

/// <summary>
/// Limits from the beta product of Fay, Brittain and Proschan (2013), which are Clopper and Pearson's where nothing is
/// censored. An upper limit allows for one more survivor and a lower one for one more event, which no resample shows.
/// </summary>
internal sealed class SurvivalLimits
{
    private readonly RiskSets sets;

    /// <summary>The law behind the upper limit, before any level and then after each.</summary>
    private readonly BetaProduct[] laws;

    public SurvivalLimits(RiskSets sets)
    {
        (this.sets, laws) = (sets, new BetaProduct[sets.Times.Length + 1]);
        laws[0] = BetaProduct.One;
        for (int level = 0; level < sets.Times.Length; level++)
        {
            laws[level + 1] = laws[level].Times(Spared(level) + 1, sets.Events[level]);
        }
    }

    /// <summary>The limit at a probability for the share that survives a time.</summary>
    public double ShareAt(double time, double probability) =>
        Share(sets.LevelsBy(time), sets.Outliving(time), probability);

    public AnalyticLimits OfShare(double estimate)
    {
        double time = sets.Horizon, outliving = sets.Outliving(time);
        return Around(estimate, probability => ShareAt(time, probability)) with
        {
            Step = laws[sets.LevelsBy(time)].Mean / (outliving + 1),
        };
    }

    /// <summary>The times at which the limits of the curve cross 1 − p.</summary>
    public AnalyticLimits OfQuantile(double estimate, double quantile)
    {
        double Limit(double probability)
        {
            int high = Bisection.First(
                0, laws.Length, levels => Share(levels, sets.AtRisk[levels], probability) <= 1 - quantile);
            return high == laws.Length ? double.PositiveInfinity : high == 0 ? 0 : sets.Times[high - 1];
        }

        return Around(estimate, Limit) with
        {
            WhyUnbounded = _ =>
                Invariant($"The true survival curve may not fall to {1 - quantile:G4} within the follow-up, so the ")
                + "interval is open on that side. Follow the subjects for longer, or use "
                + "Statistic.RestrictedMeanSurvival.",
        };
    }

    /// <summary>The one more event is put where it would take the most area.</summary>
    /// <param name="estimate">The area under the curve.</param>
    /// <param name="leap">How many standard errors one more event or survivor could move it.</param>
    public AnalyticLimits OfArea(double estimate, out double leap)
    {
        (double horizon, int count) = (sets.Horizon, sets.LevelsBy(sets.Horizon));

        // Stretch s runs from the time of level s − 1 to that of level s, as a share of the horizon.
        double Width(int stretch) =>
            ((stretch < count ? sets.Times[stretch] : horizon) - (stretch > 0 ? sets.Times[stretch - 1] : 0)) / horizon;
        (double area, double step, int worst) = (0, 0, 0);
        for (int stretch = count; stretch >= 0; stretch--)
        {
            area += laws[stretch].Mean * Width(stretch);
            if (sets.AtRisk[stretch] > 0 && area / (sets.AtRisk[stretch] + 1) is var loss && loss > step)
            {
                (step, worst) = (loss, stretch);
            }
        }

        BetaProduct Law(int added)
        {
            BetaProduct law = default;
            for (int stretch = count; stretch >= 0; stretch--)
            {
                law = law.Plus(Width(stretch));
                law = stretch == added ? law.Times(sets.AtRisk[stretch], 1) : law;
                law = stretch == 0 ? law
                    : law.Times(Spared(stretch - 1) + (stretch <= added ? 1 : 0), sets.Events[stretch - 1]);
            }

            return law;
        }

        (BetaProduct lower, BetaProduct upper) = (Law(worst), Law(int.MaxValue));

        // One more survivor adds much where the curve ends long before the horizon.
        double gain = (1 - estimate / horizon) / (sets.AtRisk[0] + 1);
        leap = Math.Max(step, gain) / Math.Sqrt(upper.Variance);
        return Around(estimate, p => horizon * (p < 0.5 ? lower : upper).Quantile(p)) with
        {
            Step = horizon * step,
        };
    }

    private static AnalyticLimits Around(double estimate, Func<double, double> limit) => new(
        AnalyticMethod.BetaProduct,
        estimate,
        probability =>
            probability < 0.5 ? Math.Min(estimate, limit(probability)) : Math.Max(estimate, limit(probability)))
    {
        WhyUnbounded = _ => AnalyticLimits.ZeroBaseline,
    };

    private double Spared(int level) => sets.AtRisk[level] - sets.Events[level];

    private double Share(int levels, double outliving, double probability) =>
        (probability < 0.5 ? laws[levels].Times(outliving, 1) : laws[levels]).Quantile(probability);
}
