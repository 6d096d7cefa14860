using MathNet.Numerics.Distributions;
using ScottPlot;

namespace BootstrapStats;

/// <summary>Plots of the replicates of one number. Save one with <c>SavePng</c> or <c>SaveSvg</c>.</summary>
public static class DistributionPlots
{
    private const int MostPoints = 1000;

    /// <summary>The histogram of the replicates, with the estimate and an interval marked.</summary>
    /// <param name="result">The result.</param>
    /// <param name="interval">The interval to mark; the recommended 95% one by default.</param>
    public static Plot Plot(this BootstrapResult result, ConfidenceInterval? interval = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        interval ??= result.Interval();
        Plot plot = Style.Create($"Bootstrap distribution of {result.Name}", result.Name, "Share of replicates");
        (double[] values, double[] below) = Sorted(result);
        (double from, double to) = Style.Range([values[0], values[^1], result.Estimate, interval.Lower, interval.Upper]);
        Bar[] bars = Bars(values, below, (to - from) / 60);
        plot.Add.Bars(bars);

        plot.Add.VerticalLine(result.Estimate, 2, Style.Ink).LegendText = $"estimate {result.Estimate:G6}";
        foreach ((int index, double limit) in new[] { interval.Lower, interval.Upper }.Where(double.IsFinite).Index())
            plot.Add.VerticalLine(limit, 2, Style.Accent, LinePattern.Dashed).LegendText = index == 0 ? Style.Shorten(interval.ToString(), 70) : "";
        plot.Axes.SetLimits(from, to, 0, 1.08 * bars.Max(bar => bar.Value));
        Style.ShowLegend(plot);
        return plot;
    }

    /// <summary>The quantiles of the replicates against those of the normal distribution. A straight line means that they are normal.</summary>
    /// <param name="result">The result.</param>
    public static Plot QQPlot(this BootstrapResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        Plot plot = Style.Create($"Normal Q-Q plot of {result.Name}", "Normal quantile", result.Name);
        (double[] values, double[] below) = Sorted(result);
        double[] scores = [.. values.Select((_, i) => Normal.InvCDF(0, 1, (below[i] + below[i + 1]) / 2))];

        // One point for each small step in the score keeps the tails whole and the file small.
        int[] shown = [.. Enumerable.Range(0, values.Length).DistinctBy(i => Math.Round(scores[i] * MostPoints / 8))];
        plot.Add.Markers(Array.ConvertAll(shown, i => scores[i]), Array.ConvertAll(shown, i => values[i]), MarkerShape.FilledCircle, 4, Style.Main);
        double centre = result.Estimate + result.Bias, low = centre + scores[0] * result.StandardError, high = centre + scores[^1] * result.StandardError;
        plot.Add.Line(scores[0], low, scores[^1], high).Color = Style.Accent;
        ((double left, double right), (double bottom, double top)) = (Style.Range(scores), Style.Range([values[0], values[^1], low, high]));
        plot.Axes.SetLimits(left, right, bottom, top);
        return plot;
    }

    /// <summary>The jackknife-after-bootstrap: the 5% and 95% quantiles without each row, against that row's effect.</summary>
    /// <param name="influence">What <see cref="BootstrapResult.JackknifeAfterBootstrap"/> gave.</param>
    public static Plot Plot(this InfluenceResult influence)
    {
        ArgumentNullException.ThrowIfNull(influence);
        Plot plot = Style.Create($"Jackknife-after-bootstrap of {influence.Result.Name}", "Effect of the row, in standard errors", "Quantile without the row");
        RowInfluence[] rows = [.. influence.Take(MostPoints)];
        double[] effects = Array.ConvertAll(rows, row => row.Effect);
        ConfidenceInterval all = influence.Result.Interval(IntervalMethod.Percentile, 0.9);
        plot.Add.Markers(effects, Array.ConvertAll(rows, row => row.Upper), MarkerShape.FilledCircle, 7, Style.Accent).LegendText = "95%";
        plot.Add.Markers(effects, Array.ConvertAll(rows, row => row.Lower), MarkerShape.FilledCircle, 7, Style.Main).LegendText = "5%";
        plot.Add.HorizontalLine(all.Upper, 1, Style.Ink, LinePattern.Dashed).LegendText = "with all the rows";
        plot.Add.HorizontalLine(all.Lower, 1, Style.Ink, LinePattern.Dashed);
        ((double left, double right), (double bottom, double top)) = (Style.Range(effects, 0.1), Style.Range([all.Lower, all.Upper, .. rows.SelectMany(row => new[] { row.Lower, row.Upper })], 0.2));
        foreach (RowInfluence row in rows.Take(3).Where((row, rank) => effects[..rank].All(effect => Math.Abs(effect - row.Effect) > (right - left) / 9)))
        {
            var label = plot.Add.Text($"row {row.Position}", row.Effect, row.Upper);
            (label.LabelAlignment, label.OffsetY, label.LabelFontColor) = (Alignment.LowerCenter, -6, Style.Ink);
        }

        plot.Axes.SetLimits(left, right, bottom, top);
        Style.ShowLegend(plot);
        return plot;
    }

    /// <summary>The replicates in order, and the share that comes before each and after the last.</summary>
    private static (double[] Values, double[] Below) Sorted(BootstrapResult result)
    {
        double[] values = [.. result.Replicates], weights = result.ReplicateWeights.IsEmpty ? Array.ConvertAll(values, _ => 1.0) : [.. result.ReplicateWeights];
        Array.Sort(values, weights);
        double total = weights.Sum(), sum = 0;
        return (values, [0, .. weights.Select(weight => (sum += weight) / total)]);
    }

    /// <summary>Equal bins; but where there are few distinct values, a narrow bar for each, since bins would catch them unevenly.</summary>
    private static Bar[] Bars(double[] values, double[] below, double width)
    {
        IGrouping<double, int>[] Bins(double size) => [.. Enumerable.Range(0, values.Length).GroupBy(i => Math.Round((values[i] - values[0]) / size))];
        bool isLumpy = Bins(width / 1000).Length <= 100;
        double size = isLumpy ? width / 1000 : width;
        return [.. Bins(size).Select(bin => new Bar
        {
            Position = values[0] + bin.Key * size,
            Value = below[bin.Last() + 1] - below[bin.First()],
            Size = isLumpy ? width / 2 : width,
            FillColor = Style.Main.WithAlpha(0.7),
            LineColor = Colors.White,
            LineWidth = 0.5f,
        })];
    }
}
