namespace BootstrapStats;

/// <summary>Checks every comparison of an experiment, runs them, and adjusts their p-values.</summary>
internal static class ExperimentRun
{
    /// <summary>From this many rows a tally is worth its sort.</summary>
    private const int FewestCounted = 50_000;

    public static ExperimentRow[] Execute(
        Assignment assignment, IEnumerable<Metric> metrics, PValueAdjustment adjustment, Contrast contrast, double level,
        BootstrapOptions options)
    {
        assignment.RequireUnits();
        bool mayCount = adjustment != PValueAdjustment.Stepdown && assignment.RowCount >= FewestCounted;
        Comparison[] comparisons =
            [.. metrics.SelectMany(metric => metric.Compare(assignment, contrast, options, mayCount))];
        ExperimentRow[] rows = Array.ConvertAll(comparisons, comparison => Run(comparison, level, options));
        if (adjustment == PValueAdjustment.None || rows.Length == 1)
            return rows;
        double[] own = [.. rows.Zip(comparisons, (row, cell) => Math.Max(row.PValue, cell.PooledPValue()))];
        double[] adjusted = adjustment == PValueAdjustment.FalseDiscoveryRate
            ? AdjustedPValues.FalseDiscoveryRate(own)
            : AdjustedPValues.Stepdown(
                own, [.. rows.Select(row => row.Result?.Run.Table.Values())], options.Replicates,
                StreamKey.FromSeed(options.Seed!.Value));
        return [.. rows.Zip(adjusted, (row, pValue) => row.Adjusted(pValue))];
    }

    private static ExperimentRow Run(Comparison comparison, double level, BootstrapOptions options)
    {
        if (comparison.Analysis is not { } analysis)
            return new(comparison, null, level);
        (double[] values, double[]? errors) =
            Passes.Run(analysis, StreamKey.FromSeed(options.Seed!.Value), 0, options.Replicates, options);
        return new ReplicateTable(values, 1).HasEnough(0)
            ? new(comparison, new(new BootstrapRun(analysis, options, values, errors)), level)
            : new(comparison.Undefined("in most resamples"), null, level);
    }
}
