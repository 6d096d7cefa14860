namespace BootstrapStats;

/// <summary>How often an interval held the true value, over simulated samples.</summary>
public sealed class CoverageResult : Reportable
{
    internal const int Numbers = 3;

    private readonly string name;

    /// <param name="first">An interval of the kind that was studied.</param>
    /// <param name="outcomes">
    /// For each sample: −1, 0 or 1 for an interval below, around or above the truth; its width; and 1 if it was warned
    /// of.
    /// </param>
    /// <param name="seed">The seed of the study.</param>
    internal CoverageResult(ConfidenceInterval first, (double Side, double Width, double Warned)[] outcomes, long seed)
    {
        (double Side, double Width, double Warned)[] made =
            Array.FindAll(outcomes, outcome => !double.IsNaN(outcome.Side));
        (name, Level, Seed, SampleCount, FailedCount) =
            (first.MethodName, first.Level, seed, outcomes.Length, outcomes.Length - made.Length);
        double Share(int side) => (double)made.Count(outcome => outcome.Side == side) / made.Length;
        (MissedBelow, Coverage, MissedAbove, WarnedShare) =
            (Share(-1), Share(0), Share(1), made.Average(outcome => outcome.Warned));
        double[] widths = [.. made.Select(outcome => outcome.Width).Order()];
        MedianWidth = widths[(widths.Length - 1) / 2] / 2 + widths[widths.Length / 2] / 2;
    }

    /// <summary>The level that the intervals claim.</summary>
    public double Level { get; }

    /// <summary>The share of the intervals that held the true value.</summary>
    public double Coverage { get; }

    /// <summary>The standard error of <see cref="Coverage"/>.</summary>
    public double MonteCarloError => Math.Sqrt(Coverage * (1 - Coverage) / (SampleCount - FailedCount));

    /// <summary>The share that lay wholly below the true value.</summary>
    public double MissedBelow { get; }

    /// <summary>The share that lay wholly above the true value.</summary>
    public double MissedAbove { get; }

    /// <summary>The median width of the intervals.</summary>
    public double MedianWidth { get; }

    /// <summary>The share that carried a warning.</summary>
    public double WarnedShare { get; }

    /// <summary>The number of samples that were simulated.</summary>
    public int SampleCount { get; }

    /// <summary>
    /// How many samples threw an exception and were left out, under
    /// <see cref="BootstrapOptions.CountExceptionsAsFailures"/>.
    /// </summary>
    public int FailedCount { get; }

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public long Seed { get; }

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        double error = 0.25 / Math.Sqrt(SampleCount);
        ColumnStyle shares = new(style, [], [30 * error]), widths = new(style, [MedianWidth], [10 * MedianWidth * error]);
        double[] numbers = [Coverage, MonteCarloError, MissedBelow, MissedAbove];
        return new(
            $"Coverage at {style.Percent(Level)}: {style.Count(SampleCount)} samples, {style.Count(FailedCount)} failed"
            + Invariant($", seed {Seed}"),
            ["", "Coverage", "Std. error", "Below", "Above", "Median width"],
            [new([name, .. numbers.Select(shares.Cell), widths.Cell(MedianWidth)])], [])
        { Seed = Seed };
    }
}
