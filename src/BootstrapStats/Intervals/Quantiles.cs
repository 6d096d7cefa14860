namespace BootstrapStats;

/// <summary>Turns a probability into a rank among the replicates, and interpolates between its neighbours.</summary>
internal static class Quantiles
{
    /// <summary>
    /// A quantile. <paramref name="isClamped"/> says that its rank lay outside 1..B, so the extreme replicate was
    /// taken.
    /// </summary>
    public static double Of(
        EmpiricalDistribution distribution, double probability, QuantileRule rule, out bool isClamped)
    {
        double count = distribution.Count;
        if (distribution.IsExact)
        {
            isClamped = false;
            return distribution.OrderStatistic(Math.Clamp(Math.Ceiling(Snap(count * probability)), 1, count));
        }

        double rank = Snap((count + 1) * probability);
        isClamped = rank < 1 || rank > count;
        rank = Math.Clamp(rule == QuantileRule.Type7 ? Snap(1 + (count - 1) * probability) : rank, 1, count);
        double whole = Math.Floor(rank), share = rank - whole;
        if (rule == QuantileRule.NormalScale && share > 0)
        {
            double from = Gaussian.Quantile(whole / (count + 1));
            share = (Gaussian.Quantile(probability) - from) / (Gaussian.Quantile((whole + 1) / (count + 1)) - from);
        }

        (double below, double above) = distribution.Neighbours(whole);
        return Selection.Between(below, above, share);
    }

    /// <summary>
    /// A level such as 0.95 is not a binary fraction, so a rank that is meant to be whole comes out a hair off.
    /// </summary>
    public static double Snap(double rank) =>
        Math.Abs(rank - Math.Round(rank)) <= 1e-12 * rank ? Math.Round(rank) : rank;

    public static BootstrapWarning TooFew(double probability, double count)
    {
        double tail = Math.Min(probability, 1 - probability), needed = Math.Ceiling(Snap(1 / tail)) - 1;
        string remedy = needed <= BootstrapOptions.MaxReplicates
            ? Invariant($"Use at least {needed:N0} replicates, or a lower level.")
            : Invariant(
                $"It would take {(double.IsFinite(needed) ? needed : 1e16):0.#e0} replicates or more, so use a lower "
                + $"level or more data.");
        return new(WarningCode.TooFewReplicates, Invariant(
            $"A limit needs the outermost {tail:G2} of the resamples, and {count:N0} replicates do not reach "
            + $"that far. It rests on the most extreme one, so the interval may be too narrow. {remedy}"));
    }
}
