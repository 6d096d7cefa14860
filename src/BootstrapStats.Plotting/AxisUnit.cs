using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace BootstrapStats;

/// <summary>How the values along an axis are written: as they are, as a change in percent, or as times.</summary>
/// <param name="Factor">What a value is multiplied by.</param>
/// <param name="Suffix">What follows it.</param>
internal sealed record AxisUnit(double Factor, string Suffix)
{
    private static readonly AxisUnit[] Times =
    [
        new(1e9, " ns"), new(1e6, " µs"), new(1e3, " ms"), new(1, " s"), new(1.0 / 60, " min"), new(1.0 / 3600, " h"),
        new(1.0 / 86_400, " d"),
    ];

    public static AxisUnit Plain { get; } = new(1, "");

    public static AxisUnit Percent { get; } = new(100, "%");

    /// <summary>Times take the unit in which the interval prints, so that a plot agrees with the table.</summary>
    public static AxisUnit Of(ResamplingResult result, ConfidenceInterval interval)
    {
        if (result.IsRelativeChange)
            return Percent;
        string[] limits = interval.ToString(null, CultureInfo.InvariantCulture).Split(']')[0].Split(',');
        return Array.Find(Times, unit => limits.Any(limit => limit.EndsWith(unit.Suffix, StringComparison.Ordinal)))
            ?? Plain;
    }

    /// <summary>One unit for several rows, if they all have one.</summary>
    public static AxisUnit Of(IEnumerable<(BootstrapResult Result, ConfidenceInterval Interval)> rows)
    {
        AxisUnit? largest = null;
        foreach (AxisUnit unit in rows.Select(row => Of(row.Result, row.Interval)))
        {
            if (unit == Plain)
                return Plain;
            largest = largest?.Factor <= unit.Factor ? largest : unit;
        }

        return largest ?? Plain;
    }

    /// <summary>The largest unit of time of which there are several in so many seconds.</summary>
    public static AxisUnit OfSeconds(double seconds) =>
        Times.LastOrDefault(unit => seconds * unit.Factor >= 5, Times[0]);

    /// <summary>A number with enough digits to resolve a hundredth of a spread.</summary>
    public string Number(double value, double spread) => !double.IsFinite(value)
        ? Style.Number(value, spread)
        : (this == Percent && value > 0 ? "+" : "") + Style.Number(Factor * value, Factor * spread) + Suffix;

    public string Limits(ConfidenceInterval interval) =>
        $"[{Number(interval.Lower, interval.Width)}, {Number(interval.Upper, interval.Width)}]";

    public void Label(IAxis axis)
    {
        if (this != Plain)
            axis.TickGenerator = new RoundTicks(this);
    }

    /// <summary>Ticks that are round in the unit, as whole days are not in seconds.</summary>
    private sealed class RoundTicks(AxisUnit unit) : ITickGenerator
    {
        private readonly NumericAutomatic inUnit =
            new() { LabelFormatter = tick => unit.Number(tick / unit.Factor, 1e-7 * tick / unit.Factor) };

        public Tick[] Ticks { get; private set; } = [];

        public int MaxTickCount { get; set; } = 10_000;

        public void Regenerate(CoordinateRange range, Edge edge, PixelLength size, Paint paint, LabelStyle labelStyle)
        {
            var scaled = new CoordinateRange(range.Value1 * unit.Factor, range.Value2 * unit.Factor);
            inUnit.Regenerate(scaled, edge, size, paint, labelStyle);
            Ticks = [.. inUnit.Ticks.Select(tick => new Tick(tick.Position / unit.Factor, tick.Label, tick.IsMajor))];
        }
    }
}
