namespace BootstrapStats;

/// <summary>How much a limit would change with another seed.</summary>
internal static class MonteCarlo
{
    private const int Repeats = 100;
    private const int LargestResample = 50_000;

    private static readonly BootstrapOptions OneThread = new() { MaxDegreeOfParallelism = 1, Seed = 0 };

    /// <summary>Bootstraps the replicates themselves, which serves any method.</summary>
    public static (double Lower, double Upper) OfLimits(
        BootstrapDistribution bootstrap, Func<BootstrapDistribution, ConfidenceInterval> build)
    {
        if (bootstrap.Replicates.IsExact || bootstrap.Replicates.IsDegenerate)
            return (0, 0);
        int count = bootstrap.Replicates.Values.Length, size = Math.Min(count, LargestResample);
        (ReplicateRandom random, int[] chosen) = (new(StreamKey.FromSeed(0)), new int[size]);
        double[] limits = Engine.Run(
            new(BootstrapStage.StandardErrors, Repeats, 2, () => Replicator.From((repeat, values) =>
            {
                random.Start(repeat).NextIndices(chosen, count);
                (values[0], values[1]) = build(bootstrap.Select(chosen));
            })), OneThread);
        double Error(int side) =>
            limits.Where((limit, i) => i % 2 == side && double.IsFinite(limit)).ToArray() is { Length: > 1 } finite
                ? new Descriptives(finite).Deviation((finite.Length - 1.0) * count / size) : 0;
        return (Error(0), Error(1));
    }

    /// <summary>
    /// For limits that are quantiles of one distribution: how far they move when a tail's share moves by its binomial
    /// error.
    /// </summary>
    /// <param name="replicates">That distribution.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="tails">How many tails share 1 − level.</param>
    /// <param name="limitsAt">The limits at any level.</param>
    public static (double Lower, double Upper) OfQuantiles(
        IRanked replicates, double level, int tails, Func<double, (double Lower, double Upper)> limitsAt)
    {
        if (replicates.IsExact)
            return (0, 0);
        double tail = (1 - level) / tails, error = Math.Sqrt(tail * (1 - tail) / replicates.Count);
        double least = Math.Max(tail - 2 * error, 1 / replicates.Count),
            most = Math.Min(least + 4 * error, 0.999 / tails);
        ((double Lower, double Upper) wide, (double Lower, double Upper) narrow) =
            (limitsAt(1 - tails * least), limitsAt(1 - tails * most));
        double Error(double move) =>
            double.IsFinite(move) && most > least ? Math.Abs(move) * error / (most - least) : 0;
        return (Error(wide.Lower - narrow.Lower), Error(wide.Upper - narrow.Upper));
    }
}
