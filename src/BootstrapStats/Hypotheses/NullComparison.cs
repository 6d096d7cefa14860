namespace BootstrapStats;

/// <summary>An observed statistic set against its distribution under the null. The p-value and the critical values count alike.</summary>
/// <param name="Observed">The test statistic on the data.</param>
/// <param name="Null">Its replicates.</param>
/// <param name="Alternative">Which of them are extreme.</param>
/// <param name="Rounding">How far rounding in the data may have moved the statistic.</param>
internal sealed record NullComparison(double Observed, Distribution Null, Alternative Alternative, double Rounding = 0)
{
    /// <summary>Stands for an infinite statistic, since replicates must be finite.</summary>
    public const double Extreme = 1e100;

    /// <summary>A random sample of replicates is joined by the observed value itself.</summary>
    private int Own => Null.IsExact ? 0 : 1;

    public double PValue(bool strict = false)
    {
        bool symmetric = Alternative == Alternative.TwoSidedSymmetric;
        (double below, double tied) = symmetric
            ? Null.Select(Math.Abs).Locate(Math.Abs(Observed), Math.Max(Rounding, Null.TieTolerance(Observed)))
            : Null.Locate(Observed, Rounding);
        double above = Null.Count - below - tied;
        double Share(double beyond) => strict ? beyond / Null.Count : (beyond + tied + Own) / (Null.Count + Own);
        return Alternative switch
        {
            Alternative.Less => Share(below),
            Alternative.TwoSided => Math.Min(1, 2 * Share(Math.Min(below, above))),
            _ => Share(above),
        };
    }

    /// <summary>The p-value is at most alpha exactly when the statistic lies strictly outside these.</summary>
    public (double Lower, double Upper) CriticalValues(double alpha)
    {
        double tail = Alternative == Alternative.TwoSided ? alpha / 2 : alpha;
        double depth = Math.Min(Null.Count, Math.Floor(Quantiles.Snap(tail * (Null.Count + Own))) + 1 - Own);
        if (depth < 1)
            return (double.NegativeInfinity, double.PositiveInfinity);
        if (Alternative == Alternative.TwoSidedSymmetric)
        {
            double reach = Null.Select(Math.Abs).OrderStatistic(Null.Count + 1 - depth);
            return (-reach, reach);
        }

        return (
            Alternative == Alternative.Greater ? double.NegativeInfinity : Null.OrderStatistic(depth),
            Alternative == Alternative.Less ? double.PositiveInfinity : Null.OrderStatistic(Null.Count + 1 - depth));
    }
}
