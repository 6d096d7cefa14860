using ScottPlot;

namespace BootstrapStats;

/// <summary>Plots of several intervals. Save one with <c>SavePng</c> or <c>SaveSvg</c>.</summary>
public static class IntervalPlots
{
    /// <summary>A forest plot of the components of a vector, such as the coefficients of a model.</summary>
    /// <param name="result">The result.</param>
    /// <param name="method">The method, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="names">The components to show; all of them by default.</param>
    public static Plot ForestPlot(this VectorResult result, IntervalMethod? method = null, double level = 0.95, IEnumerable<string>? names = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Forest($"Estimates with {100 * level:G6}% intervals", "", [.. (names ?? result.Names).Select(name => (name, result[name].Estimate, result[name].Interval(method, level)))], 0);
    }

    /// <summary>A forest plot of the intervals that several methods give for one number.</summary>
    /// <param name="result">The result.</param>
    /// <param name="methods">The methods; by default normal, basic, percentile and the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public static Plot ForestPlot(this BootstrapResult result, IEnumerable<IntervalMethod>? methods = null, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(result);
        IEnumerable<IntervalMethod?> chosen = methods is not null ? [.. methods]
            : result.Warnings.Any(warning => warning.Code == WarningCode.OffCentre) ? [IntervalMethod.Percentile, null]
            : [IntervalMethod.Normal, IntervalMethod.Basic, IntervalMethod.Percentile, null];
        return Forest($"{100 * level:G6}% intervals of {result.Name}", result.Name,
            [.. chosen.Select(method => result.Interval(method, level)).Select(interval => (interval.Method.Name, result.Estimate, interval)).DistinctBy(row => row.Name)], result.Estimate);
    }

    /// <summary>A fan of the 50%, 80% and 95% prediction intervals, after the end of the series.</summary>
    /// <param name="forecast">The forecast.</param>
    public static Plot Plot(this Forecast forecast)
    {
        ArgumentNullException.ThrowIfNull(forecast);
        Plot plot = Style.Create("Forecast", "Steps after the end of the series", "");
        double[] history = [.. forecast.History.TakeLast(Math.Max(40, 4 * forecast.Count))], steps = [.. Enumerable.Range(0, forecast.Count + 1).Select(step => (double)step)];
        var extent = new List<double>(history);
        foreach ((double level, double lightness) in new[] { (0.95, 0.8), (0.8, 0.6), (0.5, 0.35) })
        {
            ConfidenceInterval[] intervals = [.. forecast.Select(step => step.Interval(level))];
            double[] lower = [history[^1], .. intervals.Select(interval => interval.Lower)], upper = [history[^1], .. intervals.Select(interval => interval.Upper)];
            var band = plot.Add.FillY(steps, lower, upper);
            (band.FillColor, band.LineWidth, band.LegendText) = (Style.Main.MixedWith(Colors.White, lightness), 0, $"{100 * level:F0}%");
            extent.AddRange([.. lower, .. upper]);
        }

        plot.Add.ScatterLine(history.Select((_, t) => t + 1.0 - history.Length).ToArray(), history, Style.Ink).LegendText = "observed";
        var line = plot.Add.ScatterLine(steps, forecast.Select(step => step.Estimate).Prepend(history[^1]).ToArray(), Style.Accent);
        (line.LineWidth, line.LegendText) = (2, "forecast");
        (double bottom, double top) = Style.Range(extent);
        plot.Axes.SetLimits(1 - history.Length, forecast.Count, bottom, top);
        Style.ShowLegend(plot);
        return plot;
    }

    private static Plot Forest(string title, string axis, (string Name, double Estimate, ConfidenceInterval Interval)[] rows, double reference)
    {
        if (rows.Length == 0)
            throw new ArgumentException("The list of what to plot is empty. Name at least one, or pass null for the default.");
        Plot plot = Style.Create(title, axis, "");
        (double from, double to) = Style.Range(rows.SelectMany(row => new[] { row.Estimate, row.Interval.Lower, row.Interval.Upper }));
        plot.Add.VerticalLine(reference, 1, Style.Ink, LinePattern.Dashed);
        foreach ((int index, (_, double estimate, ConfidenceInterval interval)) in rows.Index())
        {
            var line = plot.Add.Line(Math.Max(from, interval.Lower), -index, Math.Min(to, interval.Upper), -index);
            (line.Color, line.LineWidth) = (Style.Main, 3);
            plot.Add.Marker(estimate, -index, MarkerShape.FilledCircle, 9, Style.Accent);
        }

        plot.Axes.Left.SetTicks([.. rows.Select((_, index) => (double)-index)], [.. rows.Select(row => Style.Shorten(row.Name, 36))]);
        plot.Axes.SetLimits(from, to, 0.5 - rows.Length, 0.5);
        return plot;
    }
}
