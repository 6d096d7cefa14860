namespace BootstrapStats;

/// <summary>
/// Compares many models by their losses on the same rows, allowing for the search among them. A lower loss is better,
/// so negate returns and scores.
/// </summary>
/// <example>
/// <code>
/// var random = new Random(1);
/// double[] Losses(double usual) => [.. Enumerable.Range(0, 300).Select(_ => usual + random.NextDouble())];
/// BenchmarkComparison test =
///     ModelComparison.BeatsBenchmark(Losses(1), [("small", Losses(1)), ("large", Losses(0.8))]);
/// Console.WriteLine(string.Join(", ", test.Better()));
/// </code>
/// </example>
public static class ModelComparison
{
    /// <summary>
    /// Tests whether any model is better than a benchmark, by Hansen's SPA test and White's Reality Check, and finds
    /// which by StepM.
    /// </summary>
    /// <param name="benchmarkLoss">The benchmark's loss on each row, in order of time.</param>
    /// <param name="namedLosses">Every model that was tried, with its own name and its loss on each row.</param>
    /// <param name="resampler">By default stationary, with a length chosen from the differences in loss.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static BenchmarkComparison BeatsBenchmark(
        IEnumerable<double> benchmarkLoss, IEnumerable<(string Name, double[] Losses)> namedLosses,
        DataResampler? resampler = null, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        var table = LossTable.Read([.. Counting.RequireOrder(benchmarkLoss)], namedLosses, options.DropNonFinite);
        return BenchmarkComparison.Of(new(table, resampler, options), isCorrected: true);
    }

    /// <summary>Finds the model confidence set of Hansen, Lunde and Nason: the models that may be the best.</summary>
    /// <param name="namedLosses">At least two models, each with its own name and its losses in order of time.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="resampler">By default stationary, with a length chosen from the differences in loss.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static ModelConfidenceSet ConfidenceSet(
        IEnumerable<(string Name, double[] Losses)> namedLosses, double level = 0.95, DataResampler? resampler = null,
        BootstrapOptions? options = null)
    {
        Check.Level(level);
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        var table = LossTable.Read(null, namedLosses, options.DropNonFinite);
        Check.That(
            table.Names.Length, table.Names.Length <= ModelElimination.MostModels,
            Invariant($"at most {ModelElimination.MostModels:N0}, since every pair is compared; leave out the worst, or ")
            + "use BeatsBenchmark", $"The number of models in {nameof(namedLosses)}");
        return ModelConfidenceSet.Of(new(table, resampler, options), level, isCorrected: true);
    }
}
