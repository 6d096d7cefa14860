using System.Globalization;
using MathNet.Numerics.Distributions;
using ScottPlot;

namespace BootstrapStats;

/// <summary>Plots of the replicates of one number. Save one with <c>SavePng</c> or <c>SaveSvg</c>.</summary>
/// <example>
/// <code>
/// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
/// Bootstrap.Run(weights, Statistic.Mean).Plot().SavePng("mean.png", 640, 400);
/// </code>
/// </example>
public static class DistributionPlots
{
    private const int MostPoints = 1000;

    /// <summary>The histogram of the replicates, with the estimate and an interval marked.</summary>
    /// <param name="result">The result.</param>
    /// <param name="interval">The interval to mark; the recommended 95% one by default.</param>
    public static Plot Plot(this BootstrapResult result, ConfidenceInterval? interval = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        RequireReplicates(result);
        interval ??= result.Interval();
        Plot plot = Style.Create(
            "Bootstrap distribution" + (result.Name.Length <= 24 ? $" of {result.Name}" : ""), result.Name,
            "Share of replicates");
        var histogram = new Histogram(
            result.Replicates, result.ReplicateWeights, [result.Estimate, interval.Lower, interval.Upper]);
        histogram.Draw(plot);
        var unit = AxisUnit.Of(result, interval);
        unit.Label(plot.Axes.Bottom);
        plot.Add.VerticalLine(result.Estimate, 2, Style.Ink).LegendText =
            "estimate " + unit.Number(result.Estimate, result.StandardError);
        string legend = interval.ToString(null, CultureInfo.InvariantCulture);
        if (unit == AxisUnit.Percent)
            legend = unit.Limits(interval) + legend[(legend.IndexOf(']', StringComparison.Ordinal) + 1)..];
        histogram.MarkLimits(plot, interval.Lower, interval.Upper, Style.Shorten(legend, 70));
        int notFinite = result.ReplicateWeights.IsEmpty ? result.ReplicateCount - result.Replicates.Length : 0;
        Style.Explain(plot, [
            notFinite > 0 ? Invariant($"Left out as not finite: {notFinite:N0} of {result.ReplicateCount:N0}.") : "",
            histogram.Note, histogram.Shows(result.Estimate) ? "" : "The estimate is off the plot.",
            .. LimitNotes(histogram, interval),
            result.Warnings.Any(warning => warning.Code == WarningCode.PathDependent)
                ? "The limits are a range over resampled paths, and no confidence interval."
                : ""]);
        Style.ShowLegend(plot);
        return plot;
    }

    /// <summary>
    /// The histogram of a test statistic under the null, with its value on the data and the critical values marked.
    /// </summary>
    /// <param name="test">A bootstrap or permutation test.</param>
    /// <param name="alpha">The significance level of the critical values, strictly between 0 and 1.</param>
    public static Plot Plot(this TestResult test, double alpha = 0.05)
    {
        ArgumentNullException.ThrowIfNull(test);
        (double lower, double upper) = test.CriticalValues(alpha);
        if (test.Replicates.IsEmpty)
            throw new InvalidOperationException("The test has no replicates, so there is nothing to plot.");
        Plot plot = Style.Create(
            $"Null distribution: {test.Summary().Name}", "Test statistic",
            test.IsExact ? "Share of cases" : "Share of replicates");
        var histogram = new Histogram(test.Replicates, test.ReplicateWeights, [test.Statistic, lower, upper]);
        foreach ((double from, double to) in new[] { (histogram.From, lower), (upper, histogram.To) })
        {
            if (from >= to)
                continue;
            var region = plot.Add.HorizontalSpan(
                Math.Max(from, histogram.From), Math.Min(to, histogram.To), Style.Accent.WithAlpha(0.1));
            region.LineStyle.Width = 0;
        }

        histogram.Draw(plot);
        string observed = "observed " + Style.Number(test.Statistic, histogram.To - histogram.From);
        if (histogram.Shows(test.Statistic))
            plot.Add.VerticalLine(test.Statistic, 2, Style.Ink).LegendText = observed;
        bool canReject = double.IsFinite(lower) || double.IsFinite(upper);
        string level = Invariant($"{100 * alpha:G6}%");
        if (canReject)
            histogram.MarkLimits(plot, lower, upper, $"rejects at {level} in the shaded part");
        string sides = test.Alternative is Alternative.Less or Alternative.Greater ? "one-sided" : "two-sided";
        Style.Explain(plot, [
            $"p = {Style.Number(test.PValue, test.PValue)}, {sides}.", histogram.Note,
            histogram.Shows(test.Statistic) ? ""
                : $"The {observed} is off the plot, to the {(test.Statistic < histogram.From ? "left" : "right")}.",
            canReject ? "" : $"No value would be rejected at {level}."]);
        Style.ShowLegend(plot);
        return plot;
    }

    /// <summary>
    /// The quantiles of the replicates against those of the normal distribution. A straight line means that they are
    /// normal.
    /// </summary>
    /// <param name="result">The result.</param>
    public static Plot QQPlot(this BootstrapResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        RequireReplicates(result);
        Plot plot = Style.Create($"Normal Q-Q plot of {result.Name}", "Normal quantile", result.Name);
        AxisUnit.Of(result, result.Interval(IntervalMethod.Percentile)).Label(plot.Axes.Left);
        (double[] values, double[] below) = Histogram.Sorted(result.Replicates, result.ReplicateWeights);
        double[] scores = [.. values.Select((_, i) => Normal.InvCDF(0, 1, (below[i] + below[i + 1]) / 2))];

        // One point for each small step in the score keeps the tails whole and the file small.
        int[] shown = [.. Enumerable.Range(0, values.Length).DistinctBy(i => Math.Round(scores[i] * MostPoints / 8))];
        plot.Add.Markers(
            Array.ConvertAll(shown, i => scores[i]), Array.ConvertAll(shown, i => values[i]), MarkerShape.FilledCircle,
            4, Style.Main);
        double centre = result.Estimate + result.Bias, low = centre + scores[0] * result.StandardError,
            high = centre + scores[^1] * result.StandardError;
        if (double.IsFinite(high - low))
            plot.Add.Line(scores[0], low, scores[^1], high).Color = Style.Accent;
        ((double left, double right), (double bottom, double top)) =
            (Style.Range(scores), Style.Range([values[0], values[^1], low, high]));
        plot.Axes.SetLimits(left, right, bottom, top);
        return plot;
    }

    /// <summary>
    /// The jackknife-after-bootstrap: the 5% and 95% quantiles without each row, against that row's effect.
    /// </summary>
    /// <param name="influence">What <see cref="BootstrapResult.JackknifeAfterBootstrap"/> gave.</param>
    public static Plot Plot(this InfluenceResult influence)
    {
        ArgumentNullException.ThrowIfNull(influence);
        Plot plot = Style.Create(
            $"Jackknife-after-bootstrap of {influence.Result.Name}", "Effect of the row, in standard errors",
            "Quantile without the row");
        RowInfluence[] rows = [.. influence.Take(MostPoints)];
        double[] effects = Array.ConvertAll(rows, row => row.Effect);
        ConfidenceInterval all = influence.Result.Interval(IntervalMethod.Percentile, 0.9);
        AxisUnit.Of(influence.Result, all).Label(plot.Axes.Left);
        ((double left, double right), (double bottom, double top)) =
            (Style.Range(effects, 0.1),
                Style.Range([all.Lower, all.Upper, .. rows.SelectMany(row => new[] { row.Lower, row.Upper })], 0.2));
        plot.Add.HorizontalLine(all.Upper, 1, Style.Ink, LinePattern.Dashed).LegendText = "with all the rows";
        plot.Add.HorizontalLine(all.Lower, 1, Style.Ink, LinePattern.Dashed);
        foreach (RowInfluence row in rows.Take(3).Where(row => row.Effect != 0)
            .Where((row, rank) => effects[..rank].All(effect => Math.Abs(effect - row.Effect) > (right - left) / 9)))
        {
            Style.Write(plot, $"row {row.Position}", row.Effect, row.Upper, Alignment.LowerCenter).OffsetY = -6;
        }

        // Labels cover the lines, and points cover the labels.
        double[] lower = Array.ConvertAll(rows, row => row.Lower), upper = Array.ConvertAll(rows, row => row.Upper);
        plot.Add.Markers(effects, upper, MarkerShape.FilledCircle, 7, Style.Accent).LegendText = "95%";
        plot.Add.Markers(effects, lower, MarkerShape.FilledCircle, 7, Style.Main).LegendText = "5%";
        plot.Axes.SetLimits(left, right, bottom, top);
        Style.ShowLegend(plot);
        return plot;
    }

    private static void RequireReplicates(BootstrapResult result)
    {
        if (result.Replicates.IsEmpty)
        {
            throw new InvalidOperationException(
                $"'{result.Name}' had no finite value on any resample, so there is nothing to plot. See its Warnings.");
        }
    }

    /// <summary>Says why a limit is missing, or lies where there are no bars.</summary>
    private static IEnumerable<string> LimitNotes(Histogram histogram, ConfidenceInterval interval)
    {
        (string Side, double Limit)[] limits = [("lower", interval.Lower), ("upper", interval.Upper)];
        foreach ((string side, double limit) in limits.Where(own => !histogram.Shows(own.Limit)))
            yield return double.IsFinite(limit) ? $"The {side} limit is off the plot." : $"There is no {side} limit.";

        // A stray replicate or two make no bar that can be seen.
        double unseen = Math.Min(0.001, (1 - interval.Level) / 20);
        string[] beyond = [.. limits
            .Where(own => double.IsFinite(own.Limit) && histogram.Tail(own.Limit) < unseen)
            .Select(own => own.Side)];
        if (beyond.Length == 0)
            yield break;
        yield return beyond is [var one]
            ? $"The {one} limit lies beyond the bars:"
            : "Both limits lie beyond the bars:";
        yield return interval.Method.Name.Contains("studentized", StringComparison.OrdinalIgnoreCase)
            ? "a studentized interval is not read off them, but allows for the uncertainty of the standard error."
            : "this interval is not simply their middle part.";
    }
}
