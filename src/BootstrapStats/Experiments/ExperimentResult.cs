using System.Collections;

namespace BootstrapStats;

/// <summary>
/// The table of an experiment: a row for each metric and each arm other than the control, and then any
/// for its segments.
/// </summary>
public sealed class ExperimentResult : Reportable, IReadOnlyList<ExperimentRow>
{
    private readonly ExperimentRow[] rows;
    private readonly BootstrapOptions options;
    private readonly BootstrapWarning[] ofExperiment;

    internal ExperimentResult(
        ExperimentRow[] rows, string control, PValueAdjustment adjustment, double? sampleRatioPValue,
        BootstrapOptions options)
    {
        (this.rows, this.options) = (AdjustedPValues.Apply(SegmentTest.Apply(rows), adjustment, options), options);
        (Control, Adjustment, SampleRatioPValue) = (control, adjustment, sampleRatioPValue);
        ofExperiment = [.. rows[0].Comparison.ExperimentWarnings, .. TooFewReplicates()];
        Warnings = [.. ofExperiment, .. rows.SelectMany(row => row.Warnings.Select(own => own.About(row.Label)))];
    }

    /// <summary>The label of the control, as text.</summary>
    public string Control { get; }

    /// <summary>How <see cref="ExperimentRow.AdjustedPValue"/> was found.</summary>
    public PValueAdjustment Adjustment { get; }

    /// <summary>The p-value of the numbers of units under the planned split, if one was given.</summary>
    public double? SampleRatioPValue { get; }

    /// <summary>The units that were planned for all the arms together, if the table may be read at any time.</summary>
    public long? PlannedUnits => rows[0].Comparison.Look?.Planned;

    /// <summary>The seed: the one in the options, or the fresh one that was taken.</summary>
    public long Seed => options.Seed!.Value;

    /// <summary>Doubts about the experiment, and then those about each row.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>The number of rows.</summary>
    public int Count => rows.Length;

    /// <summary>A row by its position. The arms of one metric come together.</summary>
    /// <param name="index">From 0.</param>
    public ExperimentRow this[int index] =>
        rows[Check.That(index, index >= 0 && index < Count, Invariant($"from 0 to {Count - 1}"))];

    /// <summary>The row of a metric, in an experiment with one treatment.</summary>
    /// <param name="metric">The name of the metric.</param>
    public ExperimentRow this[string metric] => Of(metric) is [var only] ? only : throw new ArgumentException(
        $"metric is '{metric}', which has a row for each of several arms. Name one, as in "
        + $"result[\"{metric}\", \"{rows[0].Arm}\"].",
        nameof(metric));

    /// <summary>The row of a metric and an arm.</summary>
    /// <param name="metric">The name of the metric.</param>
    /// <param name="arm">The label of a treatment, or its text.</param>
    public ExperimentRow this[string metric, object arm] => Of(metric)[
        ComponentNames.IndexOf([.. Of(metric).Select(row => row.Arm)], Arm.NameOf(Check.NotNull(arm)), nameof(arm))];

    /// <summary>The row of a metric and an arm in one segment.</summary>
    /// <param name="metric">The name of the metric.</param>
    /// <param name="arm">The label of a treatment, or its text.</param>
    /// <param name="segment">The label of a segment, or its text.</param>
    public ExperimentRow this[string metric, object arm, object segment] =>
        this[metric, arm] is var whole
        && Array.FindAll(rows, row => (row.Metric, row.Arm) == (whole.Metric, whole.Arm) && row != whole) is [_, ..] parts
            ? parts[ComponentNames.IndexOf(
                [.. parts.Select(row => row.Segment!)], Arm.NameOf(Check.NotNull(segment)), nameof(segment))]
            : throw new ArgumentException(
                $"segment is '{segment}', but the experiment has none. Call By before Run.", nameof(segment));

    /// <summary>Goes through the rows in order.</summary>
    public IEnumerator<ExperimentRow> GetEnumerator() => rows.AsEnumerable().GetEnumerator();

    /// <summary>All that the table shows, with its warnings, as plain data for JSON.</summary>
    /// <param name="method">The method of the intervals and p-values, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1; by default that of the run.</param>
    public ExperimentSummary Summary(IntervalMethod? method = null, double? level = null)
    {
        ExperimentResult own = By(method, level);
        return new()
        {
            Control = Control,
            Adjustment = Adjustment,
            SampleRatioPValue = SampleRatioPValue,
            PlannedUnits = PlannedUnits,
            Seed = Seed,
            ReplicateCount = options.Replicates,
            Rows = [.. own.Select(row => row.Summary())],
            Warnings = own.Warnings,
        };
    }

    /// <summary>The table by a method and at a level of your choice. Its p-values are adjusted as the run's were.</summary>
    /// <inheritdoc cref="Summary" path="/param"/>
    public ResultTable Table(IntervalMethod? method = null, double? level = null) =>
        ResultTable.From(By(method, level), (own, style) => own.ReportOf(method, style));

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override Report ToReport(NumberStyle style) => ReportOf(null, style);

    private ExperimentResult By(IntervalMethod? method, double? level) => method is null && level is null
        ? this
        : options.Read(() => new ExperimentResult(
            Array.ConvertAll(rows, row => row.By(method, level)), Control, Adjustment, SampleRatioPValue, options));

    private Report ReportOf(IntervalMethod? method, NumberStyle style)
    {
        string adjusted = Adjustment switch
        {
            PValueAdjustment.Stepdown => ", p adjusted by step-down",
            PValueAdjustment.FalseDiscoveryRate => ", p adjusted for false discovery rate",
            _ => "",
        };
        string planned = rows[0].Comparison.Look is not var (units, all) ? ""
            : $", {style.Count(units)} of {style.Count(all)} planned units";
        string title = $"Experiment against {Control}{planned}{adjusted}, {style.Count(options.Replicates)} replicates"
            + Invariant($", seed {Seed}");
        Report report = ExperimentReport.Of(title, method, rows, Adjustment != PValueAdjustment.None, ofExperiment, style);
        return report with { Seed = Seed };
    }

    private ExperimentRow[] Of(string metric)
    {
        string[] metrics = [.. rows.Select(row => row.Metric).Distinct()];
        string found = metrics[ComponentNames.IndexOf(metrics, metric)];
        return Array.FindAll(rows, row => row.Metric == found && row.Segment is null);
    }

    private BootstrapWarning[] TooFewReplicates()
    {
        double needed = Math.Ceiling(Quantiles.Snap(2 * Count / (1 - rows[0].Interval.Level))) - 1;
        if (Adjustment == PValueAdjustment.None || options.Replicates >= needed)
            return [];
        return [new(WarningCode.TooFewReplicates, Invariant(
            $"With {options.Replicates:N0} replicates and {Count} comparisons, even a clear effect may not stand "
            + $"out once the p-values are adjusted. Set Replicates to at least {needed:N0}, and better ten times "
            + $"that."))];
    }
}
