using ScottPlot;

namespace BootstrapStats;

/// <summary>Plots of ranks, power and future paths. Save one with <c>SavePng</c> or <c>SaveSvg</c>.</summary>
public static class DecisionPlots
{
    /// <summary>Each item's rank within its interval, with the first at the top.</summary>
    /// <param name="ranking">What <see cref="VectorResult.Ranks"/> gave.</param>
    public static Plot Plot(this Ranking ranking)
    {
        ArgumentNullException.ThrowIfNull(ranking);
        Plot plot = Style.Create(
            Invariant($"Ranks with {100 * ranking.Level:G6}% {(ranking.IsSimultaneous ? "simultaneous " : "")}intervals"),
            "Rank", "");
        RankInterval[] rows = [.. ranking.OrderBy(item => item.Rank)];
        (double from, double to, int step) = (0.5, rows.Length + 0.5, (rows.Length + 14) / 15);
        foreach ((int index, RankInterval item) in rows.Index())
        {
            Style.DrawInterval(plot, item.Lower, item.Upper, -index, from, to, Style.Main);
            plot.Add.Marker(item.Rank, -index, MarkerShape.FilledCircle, 9, Style.Accent);
        }

        double[] ticks = [.. Enumerable.Range(0, rows.Length).Where(at => at % step == 0).Select(at => at + 1.0)];
        plot.Axes.Bottom.SetTicks(ticks, Array.ConvertAll(ticks, tick => Invariant($"{tick}")));
        plot.Axes.SetLimitsX(from, to);
        Style.LabelRows(
            plot, [.. rows.Select(item => Style.Shorten(item.Name, 26))],
            [.. rows.Select(item => Invariant($"{item.Rank} [{item.Lower}, {item.Upper}]"))]);
        return plot;
    }

    /// <summary>The power against the size of each arm, with the size that gives 80% marked.</summary>
    /// <param name="study">The plan.</param>
    /// <param name="lifts">
    /// A curve is drawn for each; by default for 0.05 and 0.1, or for falls as large where a share is too high to rise so.
    /// </param>
    public static Plot Plot(this PowerStudy study, params double[] lifts)
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(lifts);
        lifts = lifts.Length > 0 ? lifts : UsualLifts(study);
        int[] needed = Array.ConvertAll(lifts, lift => study.UnitsFor(lift));

        // A small size takes its own trials, so there are only two to each doubling.
        long[] sizes = [.. Enumerable.Range(2, 59).Select(step => (long)Math.Round(Math.Pow(2, step / 2.0)))
            .Where(size => size >= needed.Min() / 8.0 && size <= 3.0 * needed.Max())];
        (double from, double to) = (Math.Log10(sizes[0]), Math.Log10(sizes[^1]));
        Plot plot = Style.Create(
            Invariant($"Power at {100 * study.Level:G6}% confidence"), "", "Chance of finding the lift");
        plot.Add.HorizontalLine(0.8, 1, Style.Ink, LinePattern.Dashed);
        foreach ((int index, double lift) in lifts.Index())
        {
            Color colour = Style.Main.MixedWith(Style.Accent, index / Math.Max(1.0, lifts.Length - 1));
            long[] own = [.. sizes.Append(needed[index]).Distinct().Order()];
            var line = plot.Add.ScatterLine(
                Array.ConvertAll(own, size => Math.Log10(size)), Array.ConvertAll(own, size => study.PowerAt(lift, size)),
                colour);
            (line.LineWidth, line.LegendText) = (2, Invariant($"{100 * lift:+0.###;-0.###}%: {needed[index]:N0} units"));
            plot.Add.Marker(
                Math.Log10(needed[index]), study.PowerAt(lift, needed[index]), MarkerShape.FilledCircle, 9, colour);
        }

        Style.InLogs(plot, from, to, "Units in each arm");
        plot.Axes.SetLimits(from, to, 0, 1.03);
        Style.ShowLegend(plot);
        return plot;
    }

    /// <summary>The histogram of the outcomes, with the median and the middle of their range marked.</summary>
    /// <param name="simulation">What <c>Bootstrap.Simulate</c> gave.</param>
    /// <param name="level">The share of the paths between the marked limits, strictly between 0 and 1.</param>
    public static Plot Plot(this SimulationResult simulation, double level = 0.9)
    {
        ArgumentNullException.ThrowIfNull(simulation);
        if (level is not (> 0 and < 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(level), Invariant($"level is {level}, but it must be strictly between 0 and 1. For 90%, pass 0.9."));
        }

        double[] finite = [.. simulation.Outcomes.Where(double.IsFinite)];
        if (finite.Length == 0)
            throw new InvalidOperationException("No path has a finite outcome to plot. See the Warnings.");
        (double lower, double median, double upper) =
            (simulation.Quantile((1 - level) / 2), simulation.Quantile(0.5), simulation.Quantile((1 + level) / 2));
        int infinite = simulation.Outcomes.Length - finite.Length;
        Plot plot = Style.Create(
            Invariant($"Outcomes of paths of {simulation.Steps:N0} steps"), "Outcome",
            infinite == 0 ? "Share of paths" : "Share of the finite outcomes");
        var histogram = new Histogram(finite, [], [lower, median, upper]);
        histogram.Draw(plot);
        string Number(double value) => Style.Number(value, histogram.To - histogram.From);
        if (histogram.Shows(median))
            plot.Add.VerticalLine(median, 2, Style.Ink).LegendText = "median " + Number(median);
        histogram.MarkLimits(plot, lower, upper, Invariant($"middle {100 * level:G6}%: {Number(lower)} to {Number(upper)}"));
        Style.Explain(plot, [
            histogram.Note, infinite == 0 ? ""
                : Invariant($"The outcome is infinite on {infinite:N0} of {simulation.Outcomes.Length:N0} paths.")]);
        Style.ShowLegend(plot);
        return plot;
    }

    private static double[] UsualLifts(PowerStudy study)
    {
        try
        {
            _ = study.UnitsFor(0.1);
            return [0.05, 0.1];
        }
        catch (ArgumentOutOfRangeException)
        {
            return [-0.05, -0.1];
        }
    }
}
