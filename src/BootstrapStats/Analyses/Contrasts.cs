namespace BootstrapStats;

/// <summary>What a <see cref="Contrast"/> makes of its two sides, whether they are independent or paired.</summary>
internal static class Contrasts
{
    public static double Of(this Contrast contrast, double a, double b) =>
        contrast == Contrast.Difference ? a - b
        : contrast == Contrast.Ratio ? a / b
        : double.IsInfinity(b) ? a / b - 1
        : (a - b) / b;

    public static string[] NamesOf(this Contrast contrast, string[] names) =>
        names is not [var only] ? names : contrast switch
        {
            Contrast.Difference => ["difference in " + only],
            Contrast.Ratio => ["ratio of " + only],
            _ => ["relative change in " + only],
        };

    public static Unit UnitOf(this Contrast contrast, Unit ofSides) =>
        contrast == Contrast.RelativeChange ? Unit.Percent : contrast == Contrast.Difference ? ofSides : Unit.Plain;

    public static StatisticProperties PropertiesOf(this Contrast contrast, StatisticProperties a, StatisticProperties b)
    {
        StatisticProperties range = contrast == Contrast.Difference
            ? new(a.Least - b.Greatest, a.Greatest - b.Least)
            : new(a.Least < 0 || b.Least < 0 ? double.NegativeInfinity : contrast == Contrast.Ratio ? 0 : -1);
        return range with
        {
            IsRobust = a.IsRobust,
            Quantile = a.Quantile,
            IsSpread = a.IsSpread,
            IsMetric = a.IsMetric,
            IsCensored = a.IsCensored,
        };
    }

    /// <summary>As <see cref="Analysis.Magnitude"/>.</summary>
    public static double MagnitudeOf(this Contrast contrast, double a, double b) => contrast == Contrast.Difference
        ? Math.Max(Math.Abs(a), Math.Abs(b))
        : Math.Abs(contrast.Of(a, b)) + (contrast == Contrast.Ratio ? 0 : 1);

    public static IEnumerable<BootstrapWarning> WarningsOf(this Contrast contrast, string name, double baseline) =>
        contrast == Contrast.Difference || baseline >= 0 ? [] : [new(WarningCode.WeakDenominator, Invariant(
            $"The baseline of '{name}' is negative ({baseline:G4}), so a rise shows as a fall. " +
            $"Use Contrast.Difference."))];
}
