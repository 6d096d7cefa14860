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

    /// <summary>The size of the numbers whose rounding it carries.</summary>
    public static double MagnitudeOf(this Contrast contrast, double a, double b) => contrast == Contrast.Difference
        ? Math.Max(Math.Abs(a), Math.Abs(b))
        : Math.Abs(contrast.Of(a, b)) + (contrast == Contrast.Ratio ? 0 : 1);
}
