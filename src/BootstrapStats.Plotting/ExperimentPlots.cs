using ScottPlot;
using ScottPlot.TickGenerators;

namespace BootstrapStats;

/// <summary>Plots of an experiment. Save one with <c>SavePng</c> or <c>SaveSvg</c>.</summary>
public static class ExperimentPlots
{
    private static readonly Color Faint = Color.FromHex("#8A94A0");

    /// <summary>
    /// A forest plot of the table, with lifts in percent. A row is coloured where its p-value, adjusted if that was
    /// asked for, is significant. A limit beyond the plot has an arrow, and a row that has no lift says so.
    /// </summary>
    /// <param name="result">The result.</param>
    public static Plot ForestPlot(this ExperimentResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        Contrast contrast = result.Max(row => row.Contrast);
        double scale = contrast == Contrast.RelativeChange ? 100 : 1, none = contrast == Contrast.Ratio ? 1 : 0;
        double level = result[0].Interval.Level;
        bool IsDrawn(ExperimentRow row) => row.Result is not null && row.Contrast == contrast;
        string what = contrast == Contrast.RelativeChange ? "Lift" : contrast.ToString();
        string adjusted = result.Adjustment == PValueAdjustment.None ? "" : "adjusted ";
        Plot plot = Style.Create(
            Invariant($"{what} against {Style.Shorten(result.Control, 14)}, {100 * level:G6}% intervals"),
            result.Warnings.Any(warning => warning.Code == WarningCode.SampleRatioMismatch)
                ? "Sample ratio mismatch: do not trust these"
                : Invariant($"In colour: {adjusted}p ≤ {1 - level:G6}"),
            "");
        if (contrast == Contrast.RelativeChange)
        {
            plot.Axes.Bottom.TickGenerator =
                new NumericAutomatic { LabelFormatter = tick => Invariant($"{tick:+0.######;-0.######;0}%") };
        }
        else
        {
            AxisUnit.Of(result.Where(IsDrawn).Select(row => (row.Result!, row.Interval))).Label(plot.Axes.Bottom);
        }

        (double from, double to) = Extent([.. result.Where(IsDrawn)], scale, none);
        plot.Add.VerticalLine(none, 1, Style.Ink, LinePattern.Dashed);
        foreach ((int index, ExperimentRow row) in result.Index())
        {
            if (IsDrawn(row))
            {
                Draw(plot, row, -index, scale, from, to);
                continue;
            }

            Style.Write(
                plot, row.Result is null ? "no value" : $"no {what.ToLowerInvariant()}: see the table", (from + to) / 2,
                -index, Alignment.MiddleCenter);
        }

        bool hasOneArm = result.All(row => row.Arm == result[0].Arm);
        plot.Axes.Left.SetTicks(
            [.. result.Select((_, index) => (double)-index)],
            [.. result.Select(row =>
                Style.Shorten(row.Metric, 30) + (hasOneArm ? "" : ": " + Style.Shorten(row.Arm, 14))
                + (row.Segment is null ? "" : ", " + Style.Shorten(row.Segment, 14)))]);
        plot.Axes.SetLimits(from, to, 0.5 - result.Count, 0.5);
        return plot;
    }

    /// <summary>
    /// Leaves out the limits of a rare metric, and its estimate unless it stands out, to keep the scale.
    /// </summary>
    private static (double From, double To) Extent(ExperimentRow[] rows, double scale, double none)
    {
        double[] widths = [.. rows.Select(row => row.Interval.Width).Where(double.IsNormal).Order()];
        double widest = widths.Length == 0 || rows[0].Contrast == Contrast.Difference
            ? double.PositiveInfinity
            : 6 * widths[widths.Length / 2];
        double[] Shown(ExperimentRow row) => row.Interval.Width <= widest
            ? [row.Estimate, row.Interval.Lower, row.Interval.Upper]
            : StandsOut(row) ? [row.Estimate] : [];
        return Style.Range(rows.SelectMany(Shown).Select(value => scale * value).Append(none));
    }

    private static bool StandsOut(ExperimentRow row) => row.AdjustedPValue <= 1 - row.Interval.Level + 1e-12;

    private static void Draw(Plot plot, ExperimentRow row, double y, double scale, double from, double to)
    {
        bool stands = StandsOut(row);
        (double lower, double upper) = (scale * row.Interval.Lower, scale * row.Interval.Upper);
        Color colour = stands ? Style.Main : Faint;
        Style.DrawInterval(plot, lower, upper, y, from, to, colour);
        plot.Add.Marker(scale * row.Estimate, y, MarkerShape.FilledCircle, 9, stands ? Style.Accent : Faint);
        double length = 0.03 * (to - from);
        double estimate = scale * row.Estimate;
        if (estimate < from || estimate > to)
        {
            Style.Write(
                plot, scale == 1 ? Invariant($"{estimate:G3}") : Invariant($"{estimate:+0;-0}%"),
                Math.Clamp(estimate, from + length, to - length), y,
                estimate < from ? Alignment.MiddleLeft : Alignment.MiddleRight).OffsetX = estimate < from ? 8 : -8;
        }
    }
}
