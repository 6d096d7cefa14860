namespace BootstrapStats;

/// <summary>
/// An observed statistic set against its distribution under the null. The p-value and the critical values count alike.
/// </summary>
/// <param name="Observed">The test statistic on the data.</param>
/// <param name="Null">Its replicates.</param>
/// <param name="Alternative">Which of them are extreme.</param>
/// <param name="Resolution">How far rounding in the data may have moved the statistic.</param>
internal sealed record NullComparison(
    double Observed, IRanked Null, Alternative Alternative, double Resolution = 0)
{
    /// <summary>A random sample of replicates is joined by the observed value itself.</summary>
    private int Own => Null.IsExact ? 0 : 1;

    public double PValue(bool strict = false)
    {
        bool symmetric = Alternative == Alternative.TwoSidedSymmetric;
        (double below, double tied) = symmetric
            ? Null.Absolute().Locate(Math.Abs(Observed), Resolution)
            : Null.Locate(Observed, Resolution);
        double above = Null.Count - below - tied;

        // The data is one of the cases, even where none of those that were listed is as extreme.
        double Share(double beyond) =>
            strict ? beyond / Null.Count : Math.Max(1, beyond + tied + Own) / (Null.Count + Own);
        return Alternative switch
        {
            Alternative.Less => Share(below),
            Alternative.TwoSided => Math.Min(1, 2 * Share(Math.Min(below, above))),
            _ => Share(above),
        };
    }

    /// <summary>How many values from the end of the distribution a critical value lies.</summary>
    public double Depth(double alpha)
    {
        double tail = Alternative == Alternative.TwoSided ? alpha / 2 : alpha;
        return Math.Min(Null.Count, Math.Floor(Quantiles.Snap(tail * (Null.Count + Own))) + 1 - Own);
    }

    /// <summary>The p-value is at most alpha exactly when the statistic lies strictly outside these.</summary>
    public (double Lower, double Upper) CriticalValues(double alpha)
    {
        double depth = Depth(alpha);
        if (depth + Own < 2)
            return (double.NegativeInfinity, double.PositiveInfinity);
        if (Alternative == Alternative.TwoSidedSymmetric)
        {
            double reach = Null.Absolute().OrderStatistic(Null.Count + 1 - depth);
            return (-reach, reach);
        }

        return (
            Alternative == Alternative.Greater ? double.NegativeInfinity : Null.OrderStatistic(depth),
            Alternative == Alternative.Less ? double.PositiveInfinity : Null.OrderStatistic(Null.Count + 1 - depth));
    }
}
