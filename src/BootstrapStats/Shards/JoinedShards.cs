namespace BootstrapStats;

/// <summary>Every replicate of a pass, from shards that were found to belong to it.</summary>
/// <param name="Values">One replicate after another.</param>
/// <param name="Extras">The pass of the default interval, if every shard has its share.</param>
internal sealed record JoinedShards(double[] Values, double[]? Extras)
{
    public static JoinedShards Of(PlannedPass pass, IEnumerable<BootstrapShard> shards)
    {
        BootstrapShard[] ordered = [.. Check.NotNull(shards).Select(shard => Check.NotNull(shard, nameof(shards)))
            .OrderBy(shard => shard.First)];
        ArgumentException Gap(int from, int to) =>
            new(Invariant($"shards leave a gap: replicates {from} to {to - 1} are missing. Run that range too."),
                nameof(shards));
        int next = 0;
        foreach (BootstrapShard shard in ordered)
        {
            if (pass.Difference(shard) is { } difference)
            {
                throw new ArgumentException(
                    $"The shard of {shard} {difference}. Make every shard from the same plan.", nameof(shards));
            }

            if (shard.First < next)
            {
                throw new ArgumentException(
                    Invariant(
                        $"shards overlap: replicates {shard.First} to {Math.Min(next, shard.First + shard.Count) - 1} "
                        + $"occur twice. Pass each range once."), nameof(shards));
            }

            next = shard.First == next ? next + shard.Count : throw Gap(next, shard.First);
        }

        if (next != pass.Count)
            throw Gap(next, pass.Count);

        // The extras of format 1 followed other rules for strata, clusters and sums, so they are computed again.
        double[]? extras = ordered.All(shard => shard is { Extras: not null, Identity.Probes: not null })
            ? Join(Array.ConvertAll(ordered, shard => shard.Extras!))
            : null;
        return new(Join(Array.ConvertAll(ordered, shard => shard.Values)), extras);
    }

    // The parts may hold gigabytes, which are copied once.
    private static double[] Join(double[][] parts)
    {
        double[] all = new double[parts.Sum(part => part.Length)];
        int done = 0;
        foreach (double[] part in parts)
        {
            part.CopyTo(all, done);
            done += part.Length;
        }

        return all;
    }
}
