namespace BootstrapStats;

/// <summary>A resample that was bootstrapped in its turn.</summary>
/// <param name="Replicate">Its number in the outer run.</param>
/// <param name="Inner">Its own replicates, on the scale of the outer ones.</param>
/// <param name="Offsets">Gives how far each of its estimates lies from the centre of those.</param>
internal readonly record struct NestedRun(int Replicate, ReplicateTable Inner, Func<double[]> Offsets);

/// <summary>
/// The one way in which a resample becomes a run of its own: with the scheme's inner scheme, and the statistic as it
/// reads that resample. A scheme that has none is refused before any work.
/// </summary>
internal static class Nesting
{
    /// <summary>A pass that writes a summary of each nested run, or leaves NaN where there is none.</summary>
    public static Job Pass(
        BootstrapStage stage, Analysis analysis, StreamKey key, int count, int width, BootstrapOptions options,
        ValueWriter<NestedRun> summarise)
    {
        if (analysis.NestingRefusal is { } reason)
            throw new InvalidOperationException(reason);
        BootstrapOptions own = options.ForInnerRun() with { Replicates = options.NestedReplicates };
        return new(stage, count, width, () =>
        {
            Func<int, Analysis?> nest = analysis.CreateNester(key);
            return Replicator.From((replicate, values) =>
            {
                values.Fill(double.NaN);
                if (TryNest(nest, replicate) is not { } inner || !inner.Estimates.Any(double.IsFinite))
                    return;
                StreamKey innerKey = key.ForNested(replicate);
                var table = new ReplicateTable(Passes.Replicates(inner, innerKey, 0, own.Replicates, own), inner.Width);
                double[] Offsets() => [.. inner.Estimates.Zip(inner.Centres(innerKey, own), (t, centre) => t - centre)];
                summarise(new(replicate, table, Offsets), values);
            });
        });
    }

    private static Analysis? TryNest(Func<int, Analysis?> nest, int replicate)
    {
        try
        {
            return nest(replicate);
        }
        catch (UnresamplableException)
        {
            return null;
        }
    }
}
