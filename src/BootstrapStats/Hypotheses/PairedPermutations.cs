namespace BootstrapStats;

/// <summary>The rearrangements of paired data.</summary>
internal static class PairedPermutations
{
    /// <param name="differences">first − second.</param>
    /// <param name="magnitude">The size of the numbers that were subtracted, whose rounding the differences carry.</param>
    /// <param name="statistic">What to compute from the differences.</param>
    /// <param name="replicates">B.</param>
    public static NullRun SignFlips(Dataset<double> differences, double magnitude, Estimator<double> statistic, int replicates)
    {
        double[] rows = differences.Rows;
        double observed = SampleExperiment<double>.Create(differences, statistic, null, 0).Estimates[0], largest = rows.Max(Math.Abs);
        var flips = new SampleExperiment<double>(new(new([.. rows, .. rows.Select(difference => -difference)]), new SignFlipDesign(rows.Length, replicates)), statistic);
        return new NullRun(Invariant($"Permutation test: {rows.Length} pairs"), $"{statistic.Name} of the differences", observed, key => flips.CreateReplicator(key))
        {
            Warnings = differences.Origin.Warnings,
            RelativeRounding = largest > 0 ? Spread.Rounding(magnitude) / largest : 0,
        }.From(flips);
    }

    public static NullRun Shuffles<TFirst, TSecond>(Dataset<(TFirst, TSecond)> data, Estimator<(TFirst, TSecond)> statistic, int replicates)
    {
        int count = data.Rows.Length;
        var enumeration = Enumeration.IfCovered(Combinatorics.Factorial(count), replicates);
        Replicator Create(StreamKey key)
        {
            Evaluator<(TFirst, TSecond)> evaluator = statistic.CreateEvaluator(new IidDesign("permutation", count));
            (ReplicateRandom random, Draw whole) = (new(key), Draw.Whole(count));
            ((TFirst, TSecond)[] pairs, TSecond[] shuffled) = ([.. data.Rows], new TSecond[count]);
            return Replicator.From((replicate, values) =>
            {
                for (int row = 0; row < count; row++)
                    shuffled[row] = data.Rows[row].Item2;
                if (enumeration is null)
                    Variates.Shuffle<TSecond>(random.Start(replicate), shuffled, count - 1);
                else
                    Combinatorics.Permute<TSecond>(replicate, shuffled);
                for (int row = 0; row < count; row++)
                    pairs[row].Item2 = shuffled[row];
                values[0] = evaluator.Values(pairs, whole)[0];
            });
        }

        return new(Invariant($"Permutation test: {count} pairs"), statistic.Name, SampleExperiment<(TFirst, TSecond)>.Create(data, statistic, null, 0).Estimates[0], Create)
        {
            Enumeration = enumeration,
            Cases = Combinatorics.Factorial(count),
            Warnings = data.Origin.Warnings,
        };
    }
}
