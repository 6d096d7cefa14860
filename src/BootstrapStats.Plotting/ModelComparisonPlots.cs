using ScottPlot;

namespace BootstrapStats;

/// <summary>Plots of the losses of many models. Save one with <c>SavePng</c> or <c>SaveSvg</c>.</summary>
public static class ModelComparisonPlots
{
    private const int MostLabels = 15;

    /// <summary>The mean losses beside the benchmark's, with the models that are better picked out.</summary>
    /// <param name="comparison">The comparison.</param>
    /// <param name="alpha">The chance of picking out any model wrongly, strictly between 0 and 1.</param>
    public static Plot Plot(this BenchmarkComparison comparison, double alpha = 0.05)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        return Dots(
            comparison, Invariant($"SPA test: p = {comparison.PValue:G2}"), [.. comparison.Better(alpha)],
            (Invariant($"better at {100 * alpha:G6}%"), "not shown to be"), comparison.BenchmarkMeanLoss);
    }

    /// <summary>The mean losses, with the models of the set picked out.</summary>
    /// <param name="set">The set.</param>
    public static Plot Plot(this ModelConfidenceSet set)
    {
        ArgumentNullException.ThrowIfNull(set);
        return Dots(
            set, Invariant($"{100 * set.Level:G6}% model confidence set"), [.. set.Included], ("included", "excluded"),
            null);
    }

    private static Plot Dots(
        ModelComparisonResult result, string title, HashSet<string> picked, (string Picked, string Other) legend,
        double? benchmark)
    {
        Plot plot = Style.Create(title, "Mean loss", "");
        (int Index, string Name)[] rows = [.. result.Names.OrderBy(name => result.MeanLosses[name]).Index()];
        if (benchmark is { } loss)
            plot.Add.VerticalLine(loss, 1, Style.Ink, LinePattern.Dashed).LegendText = "benchmark";
        foreach (IGrouping<bool, (int Index, string Name)> group in rows.GroupBy(row => picked.Contains(row.Name)))
        {
            plot.Add.Markers(
                group.Select(row => result.MeanLosses[row.Name]).ToArray(),
                group.Select(row => (double)-row.Index).ToArray(),
                group.Key ? MarkerShape.FilledCircle : MarkerShape.OpenCircle, 9,
                group.Key ? Style.Accent : Style.Main).LegendText = group.Key ? legend.Picked : legend.Other;
        }

        int stride = (rows.Length - 1) / MostLabels + 1;
        (int Index, string Name)[] labelled = [.. rows.Where(row => row.Index % stride == 0)];
        if (stride > 1)
            Style.Explain(plot, [Invariant($"One model in {stride} is named; the table has them all.")]);
        plot.Axes.Left.SetTicks(
            [.. labelled.Select(row => (double)-row.Index)],
            [.. labelled.Select(row =>
                Invariant($"{Style.Shorten(row.Name, 30)} (p = {result.PValues[row.Name]:G2})"))]);
        (double from, double to) = Style.Range(result.MeanLosses.Values.Append(benchmark ?? double.NaN));
        plot.Axes.SetLimits(from, to, 0.5 - rows.Length, 0.5);
        Style.ShowLegend(plot);
        return plot;
    }
}
