namespace BootstrapStats;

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
    private readonly Unit unit;
    private readonly double factor;
    private readonly string suffix;
    private readonly string? format, bareFormat;

    /// <param name="style">The caller's format, which goes before ours, and culture.</param>
    /// <param name="values">The numbers of the column.</param>
    /// <param name="errors">Their standard errors.</param>
    /// <param name="unit">What they are.</param>
    /// <param name="size">What chooses a unit of time, if not the largest of the values.</param>
    public ColumnStyle(
        NumberStyle style, IEnumerable<double> values, IEnumerable<double> errors, Unit unit = Unit.Plain,
        double? size = null)
    {
        (this.style, this.unit) = (style, unit);
        (double[] sizes, double[] spreads) = (Magnitudes(values), Magnitudes(errors));
        (factor, suffix) = unit == Unit.Seconds ? TimeUnit(size ?? sizes.LastOrDefault(1))
            : unit == Unit.Percent ? (100, "%") : (1, "");
        if (!style.Rounds || spreads.Length == 0)
            return;
        int Place(double value) => (int)Math.Floor(Math.Log10(Math.Min(double.MaxValue, factor * value)));
        int decimals = 2 - Place(spreads[0]), largest = Place(sizes.LastOrDefault(spreads[^1]));
        if (sizes.Length > 0)
            decimals = Math.Clamp(Math.Max(1 - largest, -Place(sizes[0])), decimals, decimals + 3);
        if (Place(spreads[0]) > -MostDecimals && largest + Math.Max(0, decimals) < MostDigits)
        {
            decimals = Math.Clamp(decimals, 0, MostDigits);
            (format, bareFormat) = (Fixed(decimals), Fixed(decimals + (int)Math.Ceiling(Math.Log10(factor) - 1e-9)));
        }
        else
        {
            format = bareFormat =
                "0." + new string('0', Math.Clamp(largest - Place(spreads[^1]) + 2, 2, MostDigits)) + "E+00";
        }
    }

    /// <summary>Points that the caller chose, with the fewest decimals that tell them well apart.</summary>
    public static Func<double, TableCell> OfGrid(NumberStyle style, IReadOnlyList<double> grid)
    {
        double gap = grid.Zip(grid.Skip(1), (one, next) => next - one).Append(grid.Max(Math.Abs)).Min();
        bool Shows(int decimals) => grid.All(point => Math.Abs(point) < 1e9
            && Math.Abs(Math.Round(point, decimals) - point) <= gap / 1000);
        return style.Rounds && Enumerable.Range(0, MostDecimals).FirstOrDefault(Shows, -1) is var fewest and >= 0
            ? point => TableCell.Of(point, style.Number(Math.Round(point, fewest) + 0.0, Fixed(fewest)))
            : new ColumnStyle(style, grid, [gap]).Cell;
    }

    public TableCell Cell(double value)
    {
        if (!double.IsFinite(value))
            return TableCell.Of(value, style.Number(value)) with { Unit = unit };
        string shown = Write(factor * value, format);
        return new(shown + suffix, value, suffix == "" ? shown : Write(value, bareFormat)) { Unit = unit };
    }

    private static string Fixed(int decimals) => Invariant($"F{Math.Max(0, decimals)}");

    private static double[] Magnitudes(IEnumerable<double> numbers) =>
        [.. numbers.Where(double.IsNormal).Select(Math.Abs).Order()];

    /// <summary>Minutes, hours and days start at two of them.</summary>
    private static (double Factor, string Suffix) TimeUnit(double seconds) =>
        Times.LastOrDefault(unit => seconds >= (unit.Seconds > 1 ? 2 : 1) * unit.Seconds, Times[0]) is var (own, name)
            ? (1 / own, name)
            : default;

    /// <summary>What rounds to zero has no sign, and what is far beyond the rest of its column has an exponent.</summary>
    private string Write(double number, string? own)
    {
        string Text(double value) =>
            own is null || (own[0] == 'F' && Math.Abs(value) >= 1e15) ? style.Number(value) : style.Number(value, own);
        return Text(Text(Math.Abs(number)) == Text(0) ? 0 : number);
    }
}
