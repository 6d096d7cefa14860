using ScottPlot;

namespace BootstrapStats;

/// <summary>Plots of curves. Save one with <c>SavePng</c> or <c>SaveSvg</c>.</summary>
public static class CurvePlots
{
    /// <summary>A curve within its pointwise and simultaneous bands.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public static Plot Plot(this CurveResult curve, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(curve);
        ConfidenceBand[] bands = [curve.SimultaneousBand(level), curve.PointwiseBand(level)];
        bool isTimed = curve.GridName == "Time (s)";
        Plot plot = Style.Create(
            Invariant($"{100 * level:G6}% bands for the {curve.Name}"), isTimed ? "Time" : curve.GridName,
            curve.ValueName);
        if (isTimed)
            AxisUnit.OfSeconds(curve.Grid[^1]).Label(plot.Axes.Bottom);
        (double bottom, double top) = Style.Range([.. curve.Estimates, .. bands[0].Lower, .. bands[0].Upper]);

        // A step keeps its value up to the next point, and an infinite limit runs to the edge.
        double[] across = curve.IsStep ? [.. Twice(curve.Grid).Skip(1)] : [.. curve.Grid];
        double[] Heights(IEnumerable<double> values) =>
            [.. (curve.IsStep ? Twice(values).SkipLast(1) : values).Select(value => Math.Clamp(value, bottom, top))];
        foreach (ConfidenceBand band in bands)
        {
            var fill = plot.Add.FillY(across, Heights(band.Lower), Heights(band.Upper));
            (fill.FillColor, fill.LineWidth, fill.LegendText) = (
                Style.Main.MixedWith(Colors.White, band.IsSimultaneous ? 0.8 : 0.55), 0,
                band.IsSimultaneous ? "simultaneous" : "pointwise");
        }

        var line = plot.Add.ScatterLine(across, Heights(curve.Estimates), Style.Accent);
        (line.LineWidth, line.LegendText) = (2, "estimate");
        (double left, double right) = Style.Range(across, 0.02);
        plot.Axes.SetLimits(left, right, bottom, top);
        if (bands.Any(band => band.Lower.Concat(band.Upper).Any(double.IsInfinity)))
            Style.Explain(plot, ["Where a band runs to the edge of the plot, it has no limit."]);
        Style.ShowLegend(plot);
        return plot;
    }

    private static IEnumerable<double> Twice(IEnumerable<double> values) =>
        values.SelectMany(value => new[] { value, value });
}
