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

    private protected override Report ToReport(NumberStyle style)
    {
        ConfidenceInterval[] intervals = Array.ConvertAll(steps, step => step.Interval());
        return new(
            $"Forecast: {run.Describe(style)}",
            ["Step", "Forecast", "95% lower", "95% upper"],
            [.. intervals.Select((interval, index) =>
                new[] { style.Count(index + 1), style.Number(steps[index].Estimate) }.Concat(interval.Cells(style))
                    .ToArray())],
            intervals.SelectMany(interval => interval.Warnings));
    }
}
