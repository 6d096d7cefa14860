namespace BootstrapStats;

/// <summary>Checks every comparison of an experiment, and runs them.</summary>
internal static class ExperimentRun
{
    /// <summary>
    /// From this many rows a tally is worth its sort. Below it, two arms have the bits of a comparison.
    /// </summary>
    private const int Large = 50_000;

    public static ExperimentResult Execute(
        ExperimentDesign design, PValueAdjustment adjustment, Contrast contrast, double level, BootstrapOptions options)
    {
        design.Assignment.RequireUnits();
        Assignment assignment = design.Segmentation?.Split(design.Assignment) ?? design.Assignment;
        InterimLook? look =
            design.PlannedUnits is { } planned ? new(assignment.Arms.Sum(arm => arm.CountUnits()), planned) : null;
        ArmDraws draws = assignment.RowCount < Large ? ArmDraws.Own
            : adjustment != PValueAdjustment.Stepdown ? ArmDraws.Tallied
            : design.Metrics.Length > 1 ? ArmDraws.Shared
            : ArmDraws.Own;
        SampleRatio? split = design.Split is null ? null : new(assignment, design.Split);
        BootstrapWarning[] warnings =
        [
            .. assignment.Warnings, .. design.Segmentation?.Warnings ?? [], .. look?.Warnings ?? [],
            .. split?.Warnings ?? [],
        ];
        Comparison[] comparisons = [.. Engine
            .Map(design.Metrics, metric => metric.Compare(assignment, contrast, options, draws), options)
            .SelectMany(own => own).Select(own => own with { Look = look, ExperimentWarnings = warnings })];
        return new(Run(comparisons, level, options), assignment.Arms[^1].Name, adjustment, split?.PValue, options);
    }

    private static ExperimentRow[] Run(Comparison[] comparisons, double level, BootstrapOptions options)
    {
        // In one pass the metrics count each arm's units once between them, but an exception would fail them all.
        var key = StreamKey.FromSeed(options.Seed!.Value);
        Analysis[] together = [.. comparisons.Select(comparison => comparison.Analysis).OfType<Analysis>()
            .Where(analysis => analysis.HasCheapErrors && !options.CountExceptionsAsFailures)];
        var shared = together.Length == 0 ? [] : Passes.WithErrors(together, key, 0, options.Replicates, options);
        return Array.ConvertAll(comparisons, ExperimentRow (comparison) =>
        {
            if (comparison.Analysis is not { } analysis)
                return new(comparison, null, level);
            (double[] values, double[]? errors) = Array.IndexOf(together, analysis) is var at and >= 0
                ? shared[at]
                : Passes.Run(analysis, key, 0, options.Replicates, options);
            return new ReplicateTable(values, 1).HasEnough(0)
                ? new(comparison, new(new BootstrapRun(analysis, options, values, errors)), level)
                : new(comparison.Undefined("in most resamples"), null, level);
        });
    }
}
