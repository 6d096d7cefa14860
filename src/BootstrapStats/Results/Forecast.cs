using System.Collections;

namespace BootstrapStats;

/// <summary>Predictions of a series for each step after its end, the first at index 0.</summary>
public sealed class Forecast : Reportable, IReadOnlyList<Prediction>
{
    private readonly AutoregressiveModel model;
    private readonly BootstrapRun run;
    private readonly Prediction[] steps;

    internal Forecast(AutoregressiveModel model, BootstrapRun run, ImmutableArray<BootstrapWarning> warnings,
        Prediction[] steps) =>
        (this.model, this.run, Warnings, this.steps) = (model, run, warnings, steps);

    /// <summary>The number of steps.</summary>
    public int Count => steps.Length;

    /// <summary>The series that is continued.</summary>
    public ImmutableArray<double> History => [.. model.Series];

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public long Seed => run.Seed;

    /// <inheritdoc cref="ResamplingResult.Warnings"/>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>The prediction for one step.</summary>
    /// <param name="index">0 for the first value after the series.</param>
    public Prediction this[int index] =>
        steps[Check.That(index, index >= 0 && index < Count, Invariant($"from 0 to {Count - 1}"))];

    /// <summary>The predictions, nearest step first.</summary>
    public IEnumerator<Prediction> GetEnumerator() => steps.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    /// <summary>The table with the intervals at another level.</summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public ResultTable Table(double level = 0.95) => ResultTable.From(Intervals(level), ReportOf);

    internal override Report ToReport(NumberStyle style) => Table().ToReport(style);

    private ConfidenceInterval[] Intervals(double level) => Array.ConvertAll(steps, step => step.Interval(level));

    private Report ReportOf(ConfidenceInterval[] intervals, NumberStyle style)
    {
        var column = ConfidenceInterval.StyleOf(intervals, style);
        return new(
            $"Forecast: {run.Describe(style)}", ["Step", "Forecast", .. style.LimitHeaders(intervals[0].Level)],
            intervals.Select((interval, index) => new ReportRow(
                TableCell.Count(style, index + 1), column.Cell(steps[index].Estimate), column.Cell(interval.Lower),
                column.Cell(interval.Upper))),
            intervals.SelectMany(interval => interval.Warnings).Distinct())
        { Seed = Seed };
    }
}
