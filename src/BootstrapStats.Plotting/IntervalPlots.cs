using ScottPlot;

namespace BootstrapStats;

/// <summary>Plots of several intervals. Save one with <c>SavePng</c> or <c>SaveSvg</c>.</summary>
public static class IntervalPlots
{
    /// <summary>How many times as far from no effect as another a row may reach, and still share its axis.</summary>
    private const double MostUnequal = 15;

    /// <summary>
    /// A forest plot of the components of a vector, such as the coefficients of a model, with their figures. If they
    /// differ much in size, each is drawn on a scale of its own, about a common line of no effect.
    /// </summary>
    /// <param name="result">The result.</param>
    /// <param name="method">The method, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="names">The components to show; all of them by default.</param>
    public static Plot ForestPlot(
        this VectorResult result, IntervalMethod? method = null, double level = 0.95, IEnumerable<string>? names = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        IEnumerable<(string Name, BootstrapResult Part)> rows =
            names?.Select(name => (name, result[name])) ?? result.Names.Zip(result);
        return Forest(
            Invariant($"Estimates with {100 * level:G6}% intervals"), "",
            [.. rows.Select(row => (row.Name, row.Part, row.Part.Interval(method, level)))], result.NoEffect,
            mayRescale: true);
    }

    /// <summary>A forest plot of a list of results, such as odds ratios, with their figures.</summary>
    /// <param name="results">The results.</param>
    /// <param name="method">The method, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="names">The results to show; all of them by default.</param>
    public static Plot ForestPlot(
        this ResultList<BootstrapResult> results, IntervalMethod? method = null, double level = 0.95,
        IEnumerable<string>? names = null)
    {
        ArgumentNullException.ThrowIfNull(results);
        BootstrapResult[] rows = names is null ? [.. results] : [.. names.Select(name => results[name])];
        return Forest(
            Invariant($"Estimates with {100 * level:G6}% intervals"), "",
            [.. rows.Select(row => (row.Name, row, row.Interval(method, level)))],
            rows.FirstOrDefault()?.NoEffect ?? 0, mayRescale: true);
    }

    /// <summary>A forest plot of the intervals that several methods give for one number.</summary>
    /// <param name="result">The result.</param>
    /// <param name="methods">The methods; by default normal, basic, percentile and the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public static Plot ForestPlot(
        this BootstrapResult result, IEnumerable<IntervalMethod>? methods = null, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(result);
        IEnumerable<IntervalMethod?> chosen = methods is not null ? [.. methods]
            : result.Warnings.Any(warning => warning.Code is WarningCode.OffCentre or WarningCode.PathDependent)
                ? [IntervalMethod.Percentile, null]
            : [IntervalMethod.Normal, IntervalMethod.Basic, IntervalMethod.Percentile, null];
        return Forest(Invariant($"{100 * level:G6}% intervals of {result.Name}"), result.Name,
            [.. chosen.Select(method => result.Interval(method, level))
                .Select(interval => (interval.Method.Name, result, interval)).DistinctBy(row => row.Name)],
            result.Estimate, mayRescale: false);
    }

    /// <summary>A fan of the 50%, 80% and 95% prediction intervals, after the end of the series.</summary>
    /// <param name="forecast">The forecast.</param>
    public static Plot Plot(this Forecast forecast)
    {
        ArgumentNullException.ThrowIfNull(forecast);
        Plot plot = Style.Create("Forecast", "Steps after the end of the series", "");
        double[] history = [.. forecast.History.TakeLast(Math.Max(40, 4 * forecast.Count))],
            steps = [.. Enumerable.Range(0, forecast.Count + 1).Select(step => (double)step)];
        ConfidenceInterval[] widest = [.. forecast.Select(step => step.Interval(0.95))];
        (double bottom, double top) = Style.Range([
            .. history, .. forecast.Select(step => step.Estimate),
            .. widest.SelectMany(interval => new[] { interval.Lower, interval.Upper })]);
        foreach ((double level, double lightness) in new[] { (0.95, 0.8), (0.8, 0.6), (0.5, 0.35) })
        {
            ConfidenceInterval[] intervals = [.. forecast.Select(step => step.Interval(level))];
            double[] lower = [history[^1], .. intervals.Select(interval => Math.Max(bottom, interval.Lower))],
                upper = [history[^1], .. intervals.Select(interval => Math.Min(top, interval.Upper))];
            var band = plot.Add.FillY(steps, lower, upper);
            (band.FillColor, band.LineWidth, band.LegendText) =
                (Style.Main.MixedWith(Colors.White, lightness), 0, Invariant($"{100 * level:F0}%"));
        }

        plot.Add.ScatterLine(history.Select((_, t) =>
            t + 1.0 - history.Length).ToArray(), history, Style.Ink).LegendText = "observed";
        var line = plot.Add.ScatterLine(
            steps, forecast.Select(step => step.Estimate).Prepend(history[^1]).ToArray(), Style.Accent);
        (line.LineWidth, line.LegendText) = (2, "forecast");
        plot.Axes.SetLimits(1 - history.Length, forecast.Count, bottom, top);
        Style.ShowLegend(plot);
        return plot;
    }

    /// <summary>The estimates of a model's loss on new data, beside its apparent loss.</summary>
    /// <param name="validation">What <c>Bootstrap.Validate</c> gave.</param>
    public static Plot Plot(this ValidationResult validation)
    {
        ArgumentNullException.ThrowIfNull(validation);
        List<(string Name, double Loss)> rows =
        [
            ("Apparent", validation.Apparent), ("Optimism-corrected", validation.Corrected),
            ("Out-of-bag", validation.OutOfBag), (".632", validation.Point632),
        ];
        if (validation.NoInformation is not null)
            rows.Add((".632+", validation.Point632Plus()));
        Plot plot = Style.Create("Estimates of the loss on new data", "Loss", "");
        (double from, double to) = Style.Range(rows.Select(row => row.Loss), 0.1);
        plot.Add.VerticalLine(validation.Apparent, 1, Style.Ink, LinePattern.Dashed);
        foreach ((int index, (_, double loss)) in rows.Index().Where(row => double.IsFinite(row.Item.Loss)))
            plot.Add.Marker(loss, -index, MarkerShape.FilledCircle, 9, index == 0 ? Style.Ink : Style.Accent);
        Style.Explain(plot, [
            validation.NoInformation is { } blind ? $"With no information, the loss is {Style.Number(blind, blind)}."
                : "",
            validation.Warnings.Any(warning => warning.Code == WarningCode.LargeBias)
                ? "The model all but memorises its rows: go by out-of-bag or .632+."
                : ""]);
        plot.Axes.SetLimitsX(from, to);
        Style.LabelRows(
            plot, [.. rows.Select(row => row.Name)], [.. rows.Select(row => Style.Number(row.Loss, to - from))]);
        return plot;
    }

    private static Plot Forest(
        string title, string axis, (string Name, BootstrapResult Result, ConfidenceInterval Interval)[] rows,
        double reference, bool mayRescale)
    {
        if (rows.Length == 0)
        {
            throw new ArgumentException(
                "The list of what to plot is empty. Name at least one, or pass null for the default.");
        }

        Plot plot = Style.Create(title, axis, "");
        var unit = AxisUnit.Of(rows.Select(row => (row.Result, row.Interval)));
        double[][] points =
            [.. rows.Select(row => new[] { row.Result.Estimate, row.Interval.Lower, row.Interval.Upper })];

        // A halving and a doubling are equally large effects.
        bool inLogs = mayRescale && reference == 1 && points.All(own => own[0] > 0 && own[1] >= 0);
        string noEffect = unit.Number(reference, 1);
        if (inLogs)
            (points, reference) = (Array.ConvertAll(points, own => Array.ConvertAll(own, Math.Log10)), 0);
        double[] reaches = [.. points.Select(own =>
            own.Where(double.IsFinite).Select(value => Math.Abs(value - reference)).DefaultIfEmpty().Max())];
        double longest = reaches.Max();
        bool rescales = mayRescale && reaches.Any(reach => reach > 0 && longest > MostUnequal * reach);
        if (rescales)
        {
            points = [.. points.Zip(reaches, (own, reach) =>
                Array.ConvertAll(own, value => reference + (value - reference) / (reach > 0 ? reach : 1)))];
            plot.Axes.Bottom.SetTicks([reference], [noEffect]);
            Style.Explain(plot, ["Each row has its own scale: compare the figures."]);
        }
        else
        {
            unit.Label(plot.Axes.Bottom);
        }

        // A line of no effect that is far from every row would only squeeze them.
        (double from, double to) = Style.Range(points.SelectMany(own => own));
        if (rescales || (reference > from - (to - from) && reference < to + (to - from)))
            (from, to) = Style.Range(points.SelectMany(own => own).Append(reference), 0.08);
        if (inLogs && !rescales)
            Style.InLogs(plot, from, to, "Ratio");
        plot.Add.VerticalLine(reference, 1, Style.Ink, LinePattern.Dashed);
        foreach ((int index, double[] own) in points.Index())
        {
            Style.DrawInterval(plot, own[1], own[2], -index, from, to, Style.Main);
            if (double.IsFinite(own[0]))
                plot.Add.Marker(own[0], -index, MarkerShape.FilledCircle, 9, Style.Accent);
        }

        plot.Axes.SetLimitsX(from, to);
        Style.LabelRows(
            plot, [.. rows.Select(row => Style.Shorten(row.Name, 26))],
            [.. rows.Select(row =>
                (mayRescale ? unit.Number(row.Result.Estimate, row.Interval.Width) + " " : "")
                + unit.Limits(row.Interval))]);
        return plot;
    }
}
