namespace BootstrapStats;

/// <summary>The rearrangements of paired data.</summary>
internal static class PairedPermutations
{
    public static NullRun SignFlips(
        Dataset<double> differences, Estimator<double> statistic, int replicates)
    {
        double[] rows = differences.Rows;
        var own = SampleAnalysis<double>.Create(differences, statistic, null);
        MethodChecks.RequireFixedValue(own);
        double observed = own.Estimates[0];
        var flips = new SampleAnalysis<double>(
            new(new([.. rows, .. rows.Select(difference => -difference)]), new SignFlipScheme(rows.Length, replicates)),
            statistic);
        return new NullRun(
            Invariant($"Permutation test: {rows.Length} pairs"), $"{statistic.Name} of the differences", observed,
            key => flips.CreateReplicator(key))
        {
            Warnings = differences.Origin.Warnings,
            Resolution =
                Sensitivity.Resolution([rows], moved => statistic.ValueOf(moved[0]), observed,
                    differences.Operands ?? 0),
        }.From(flips);
    }

    public static NullRun Shuffles<TFirst, TSecond>(
        Dataset<(TFirst, TSecond)> data, Estimator<(TFirst, TSecond)> statistic, int replicates)
    {
        int count = data.Rows.Length;
        var enumeration = Enumeration.IfCovered(Combinatorics.Factorial(count), replicates);
        Replicator Create(StreamKey key)
        {
            Evaluator<(TFirst, TSecond)> evaluator = statistic.CreateEvaluator(new IidScheme("permutation", count));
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

        double observed = SampleAnalysis<(TFirst, TSecond)>.Create(data, statistic, null).Estimates[0];
        return new(Invariant($"Permutation test: {count} pairs"), statistic.Name, observed, Create)
        {
            Resolution = Sensitivity.Resolution([data.Rows], moved => statistic.ValueOf(moved[0]), observed),
            Samples = [new BoundSample<(TFirst, TSecond)>(data, new IidScheme("permutation", count))],
            Enumeration = enumeration,
            Cases = Combinatorics.Factorial(count),
            Warnings = data.Origin.Warnings,
        };
    }
}
