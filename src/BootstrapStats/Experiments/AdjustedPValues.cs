namespace BootstrapStats;

/// <summary>P-values that allow for one another. None is below the one that it came from.</summary>
internal static class AdjustedPValues
{
    public static ExperimentRow[] Apply(ExperimentRow[] rows, PValueAdjustment adjustment, BootstrapOptions options)
    {
        if (adjustment == PValueAdjustment.None || rows.Length == 1)
            return rows;

        // A row without a p-value counts as a test that found nothing.
        double[] own =
            [.. rows.Select(row => double.IsNaN(row.PValue) ? 1 : Math.Max(row.PValue, row.Comparison.PooledPValue()))];
        IEnumerable<double> adjusted = adjustment == PValueAdjustment.FalseDiscoveryRate
            ? PValues.Adjust(own, adjustment)
            : Stepdown(
                own, [.. rows.Select(row => row.Result?.Run.Table.Values())], options.Replicates,
                StreamKey.FromSeed(options.Seed!.Value));
        return [.. rows.Zip(adjusted, (row, pValue) => row.Adjusted(pValue))];
    }

    /// <summary>
    /// Each p-value against the least that chance gives to it and those above it. Working on p-values and not on t lets
    /// each comparison keep its own test; the shared resamples say only how they move together.
    /// </summary>
    /// <param name="own">The p-values.</param>
    /// <param name="replicates">The replicates of each, failures included, or null where there are none.</param>
    /// <param name="count">The number of replicates.</param>
    /// <param name="key">Breaks ties.</param>
    public static double[] Stepdown(double[] own, double[]?[] replicates, int count, StreamKey key)
    {
        int[] order = PValues.Rising(own), shallowest = new int[count];
        Array.Fill(shallowest, int.MaxValue);
        double[] adjusted = [.. own];
        var random = new ReplicateRandom(key);
        for (int step = own.Length - 1; step >= 0; step--)
        {
            int test = order[step];
            if (replicates[test] is not { } values)
                continue;
            int[] ranked = Ranked(values, random.Start(test));
            for (int rank = 0; rank < count; rank++)
                shallowest[ranked[rank]] = Math.Min(shallowest[ranked[rank]], Math.Min(rank + 1, count - rank));

            // A replicate at depth d from either end has the p-value 2d/(B + 1).
            double depth = Math.Ceiling(Quantiles.Snap(own[test] * (count + 1) / 2));
            adjusted[test] = Math.Max(own[test], shallowest.Count(least => least <= depth) / (count + 1.0));
        }

        for (int step = 1; step < own.Length; step++)
            adjusted[order[step]] = Math.Max(adjusted[order[step]], adjusted[order[step - 1]]);
        return adjusted;
    }

    /// <summary>
    /// The replicates in rising order. Ties and failures get their places by chance, so that a rare metric counts as a
    /// whole test, and lends the others no dependence that it does not have.
    /// </summary>
    private static int[] Ranked(double[] values, ReplicateRandom random)
    {
        double[] known = Array.FindAll(values, value => !double.IsNaN(value));
        (double, double)[] keys = Array.ConvertAll(
            values, value => (double.IsNaN(value) ? known[random.Next(known.Length)] : value, random.NextDouble()));
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(keys, order);
        return order;
    }
}
