namespace BootstrapStats;

/// <summary>Quantiles of a tally, whose values are sorted already. Each takes one path down its tree.</summary>
internal sealed class TallyQuantiles(double[] probabilities, double[] sorted, CountedScheme scheme) : FastPath
{
    public override double[] Estimates => Array.ConvertAll(probabilities, probability => Without(-1, probability));

    public override Replicator CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain)
    {
        (ReplicateRandom random, Draw scratch) = (new(key), new());
        return Replicator.From([MethodImpl(Simd.Hot)] (replicate, values) =>
        {
            var walk = new TreeWalk(scheme, random, replicate, scratch);
            for (int j = 0; j < probabilities.Length; j++)
            {
                (long rank, double share) = QuantileEstimator.Locate(probabilities[j], scheme.Size);
                (int value, int next) = walk.Select(rank, needsNext: share > 0);
                values[j] = Selection.Between(sorted[value], sorted[next], share);
            }
        });
    }

    /// <summary>Only the side of a value matters, so neighbours can stand for one another.</summary>
    public override int JackknifeLimit => Deletions.GroupedLimit;

    public override Func<Deletions, Lazy<Replicator>, Replicator> PrepareJackknife() =>
        (deletions, _) => Replicator.From((sample, values) =>
        {
            for (int j = 0; j < probabilities.Length; j++)
                values[j] = Without(deletions.At(sample).Set, probabilities[j]);
        });

    /// <summary>The quantile without one row of a value, or with −1 of all the rows.</summary>
    private double Without(int value, double probability)
    {
        long removed = value < 0 ? long.MaxValue : scheme.Tree.Before(value);
        (long rank, double share) = QuantileEstimator.Locate(probability, scheme.Total - (value < 0 ? 0 : 1));
        double At(long place) => sorted[scheme.Tree.ValueAt(place < removed ? place : place + 1)];
        return Selection.Between(At(rank), At(share > 0 ? rank + 1 : rank), share);
    }
}
