namespace BootstrapStats;

/// <summary>How a quantity is shown.</summary>
internal enum Unit
{
    Plain,

    /// <summary>A fraction, shown as a percentage.</summary>
    Percent,

    /// <summary>Seconds, shown in whichever unit of time suits them.</summary>
    Seconds,
}

/// <summary>
/// Writes the numbers of a column with the same decimals: enough for three digits of the smallest standard error, and up
/// to three more where a number would otherwise look like zero.
/// </summary>
internal sealed class ColumnStyle
{
    private const int MostDecimals = 9;
    private const int MostDigits = 15;

    private static readonly (double Seconds, string Name)[] Times =
        [(1e-9, " ns"), (1e-6, " µs"), (1e-3, " ms"), (1, " s"), (60, " min"), (3600, " h"), (86_400, " d")];

    private readonly NumberStyle style;
    private readonly double factor;
    private readonly string suffix;
    private readonly string? format;

    /// <param name="style">The caller's format, which goes before ours, and culture.</param>
    /// <param name="values">The numbers of the column.</param>
    /// <param name="errors">Their standard errors.</param>
    /// <param name="unit">What they are.</param>
    /// <param name="size">What chooses a unit of time, if not the largest of the values.</param>
    public ColumnStyle(
        NumberStyle style, IEnumerable<double> values, IEnumerable<double> errors, Unit unit = Unit.Plain,
        double? size = null)
    {
        this.style = style;
        (double[] sizes, double[] spreads) = (Magnitudes(values), Magnitudes(errors));
        (factor, suffix) = unit == Unit.Seconds ? TimeUnit(size ?? sizes.LastOrDefault(1))
            : unit == Unit.Percent ? (100, "%") : (1, "");
        if (!style.Rounds || spreads.Length == 0)
            return;
        int Place(double value) => (int)Math.Floor(Math.Log10(factor * value));
        int decimals = 2 - Place(spreads[0]), largest = Place(sizes.LastOrDefault(spreads[^1]));
        if (sizes.Length > 0)
            decimals = Math.Clamp(Math.Max(1 - largest, -Place(sizes[0])), decimals, decimals + 3);
        format = Place(spreads[0]) > -MostDecimals && largest + Math.Max(0, decimals) < MostDigits
            ? Invariant($"F{Math.Clamp(decimals, 0, MostDigits)}")
            : "0." + new string('0', Math.Clamp(largest - Place(spreads[^1]) + 2, 2, MostDigits)) + "E+00";
    }

    /// <summary>A column of p-values, with four decimals.</summary>
    public static string PValue(NumberStyle style, double p) =>
        !style.Rounds ? style.Number(p) : p < 0.0001 ? "<" + style.Number(0.0001, "F4") : style.Number(p, "F4");

    public string Cell(double value)
    {
        string Text(double number) => format is null ? style.Number(number) : style.Number(number, format);
        double shown = factor * value;
        return !double.IsFinite(value) ? style.Number(value)
            : Text(Text(Math.Abs(shown)) == Text(0) ? 0 : shown) + suffix;
    }

    private static double[] Magnitudes(IEnumerable<double> numbers) =>
        [.. numbers.Where(double.IsNormal).Select(Math.Abs).Order()];

    /// <summary>Minutes, hours and days start at two of them.</summary>
    private static (double Factor, string Suffix) TimeUnit(double seconds) =>
        Times.LastOrDefault(unit => seconds >= (unit.Seconds > 1 ? 2 : 1) * unit.Seconds, Times[0]) is var (own, name)
            ? (1 / own, name)
            : default;
}
