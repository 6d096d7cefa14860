namespace BootstrapStats;

/// <summary>
/// Shards of format 1 hold hashes that miss some differences between plans, and that feel the last bit of an estimate.
/// So the hashes of what cannot round are compared, and some of the shard's replicates are computed again.
/// </summary>
internal static class FirstFormat
{
    private const string OtherLength =
        ". Version 1.0 wrote it, and chose automatic block lengths from the values alone, or from a model's residuals. "
        + "Give the resampler the length that BlockLength.Optimal finds for those: at least 1, and for fixed blocks "
        + "rounded up";

    /// <summary>Why a shard cannot join a plan, or null.</summary>
    public static string? Difference(
        BootstrapShard shard, PlanIdentity plan, Analysis analysis, BootstrapOptions options)
    {
        (BoundSample sample, PlanIdentity own) = (analysis.Samples[0], shard.Identity);
        double[] scale = sample.Scheme.Scale is var (value, error) ? [value, error] : [];
        PlanIdentity expected = plan with
        {
            // A model's data went by its residuals, and simulated values by themselves.
            Data = analysis.Model is null ? plan.Data : own.Data,
            Scheme = sample.Scheme.Form == ResampleForm.Values
                ? own.Scheme
                : ContentHash.Of(new[] { sample.Scheme.Name }, sample.Weights(StreamKey.FromSeed(0), 0), scale),
            Statistic = own.Statistic,
        };
        if (own.Difference(expected) is { } difference)
        {
            bool onlyLength = sample.Scheme is { IsTuned: true, BlockLength: not null }
                && own.Difference(expected with { Scheme = own.Scheme }) is null;
            return onlyLength ? difference + OtherLength : difference;
        }

        int[] replicates = PlanIdentity.Spaced(shard.First, shard.Count);
        double[] stored = [.. replicates.SelectMany(
            b => new ArraySegment<double>(shard.Values, (b - shard.First) * own.Width, own.Width))];
        return PlanIdentity.Agree(stored, PlanIdentity.Replay(analysis, options, replicates), own.Width)
            ? null
            : "comes from different data, a different statistic or a different scheme: its replicates are others";
    }
}
