namespace BootstrapStats;

/// <summary>A run that has been checked but not made, so that its replicates can be computed in ranges, anywhere and in any order.</summary>
public abstract class BootstrapPlan
{
    private const int MaxShardNumbers = 100_000_000;

    private readonly Experiment experiment;
    private readonly BootstrapOptions options;
    private readonly Lazy<PlanIdentity> identity;
    private readonly Lazy<JackknifePlan?> jackknife;

    private protected BootstrapPlan(Experiment experiment, BootstrapOptions options)
    {
        (this.experiment, this.options) = (experiment, options);
        Engine.RequireRoom(ReplicateCount, experiment.Width);
        identity = new(() => PlanIdentity.Of(experiment, Seed, ReplicateCount));
        jackknife = new(() => !experiment.HasStandardErrors && experiment.PlanJackknife(Deletions.GroupedLimit) is { Job.IsTrivial: false } slow ? slow : null);
    }

    /// <summary>The seed. Plans on other machines must be given the same one.</summary>
    public long Seed => options.Seed!.Value;

    /// <summary>The number of replicates in the whole run.</summary>
    public int ReplicateCount => experiment.Enumeration?.Count ?? options.Replicates;

    /// <summary>Computes a range of the replicates.</summary>
    /// <param name="first">The number of the first, counted from 0.</param>
    /// <param name="count">How many: at least 1.</param>
    /// <param name="prepareInterval">
    /// Whether to compute the range's share of the standard errors or the jackknife that the default interval needs. If any
    /// range lacks it, the merged result computes all of it when it is asked for that interval.
    /// </param>
    public BootstrapShard RunRange(int first, int count, bool prepareInterval = true)
    {
        Check.That(first, first >= 0 && first < ReplicateCount, Invariant($"from 0 to {ReplicateCount - 1}"));
        int most = Math.Min(ReplicateCount - first, MaxShardNumbers / experiment.Width);
        Check.That(count, count >= 1 && count <= most, Invariant($"from 1 to {most} for a range from {first} of {ReplicateCount} replicates"));
        var key = StreamKey.FromSeed(Seed);
        int Share(int replicate) => (int)((long)replicate * jackknife.Value!.Job.Count / ReplicateCount);
        return new(identity.Value, first, Passes.Replicates(experiment, key, first, count, options),
            !prepareInterval ? null
            : experiment.HasStandardErrors ? Passes.StandardErrors(experiment, key, first, count, options)
            : jackknife.Value is { } plan ? Engine.Run(plan.Job with { First = Share(first), Count = Share(first + count) - Share(first) }, options)
            : null);
    }

    private protected BootstrapRun Combine(IEnumerable<BootstrapShard> shards)
    {
        BootstrapShard[] ordered = [.. Check.NotNull(shards).Select(shard => Check.NotNull(shard, nameof(shards))).OrderBy(shard => shard.First)];
        ArgumentException Gap(int from, int to) => new(Invariant($"shards leave a gap: replicates {from} to {to - 1} are missing. Run that range too."), nameof(shards));
        int next = 0;
        foreach (BootstrapShard shard in ordered)
        {
            if (shard.Identity.Difference(identity.Value) is { } difference)
                throw new ArgumentException($"The shard of {shard} {difference}. Make every shard from the same plan.", nameof(shards));
            if (shard.First < next)
                throw new ArgumentException(Invariant($"shards overlap: replicates {shard.First} to {Math.Min(next, shard.First + shard.Count) - 1} occur twice. Pass each range once."), nameof(shards));
            next = shard.First == next ? next + shard.Count : throw Gap(next, shard.First);
        }

        var run = new BootstrapRun(experiment, options, next == ReplicateCount ? [.. ordered.SelectMany(shard => shard.Values)] : throw Gap(next, ReplicateCount));
        if (ordered.All(shard => shard.Extras is not null))
            run.Adopt([.. ordered.SelectMany(shard => shard.Extras!)], jackknife.Value);
        return run;
    }
}

/// <inheritdoc/>
/// <typeparam name="TResult">The kind of result that its shards merge into.</typeparam>
public sealed class BootstrapPlan<TResult> : BootstrapPlan where TResult : ResamplingResult
{
    private readonly Func<BootstrapRun, TResult> wrap;

    internal BootstrapPlan(Experiment experiment, BootstrapOptions options, Func<BootstrapRun, TResult> wrap) : base(experiment, options) => this.wrap = wrap;

    /// <summary>Joins shards into the result that one run would have given, bit for bit.</summary>
    /// <param name="shards">Every replicate once, in any order.</param>
    /// <exception cref="ArgumentException">They overlap, leave a gap, or come from other data, or another seed, scheme or statistic.</exception>
    public TResult Merge(IEnumerable<BootstrapShard> shards) => wrap(Combine(shards));
}
