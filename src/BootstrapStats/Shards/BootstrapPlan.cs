namespace BootstrapStats;

/// <summary>
/// A run that has been checked but not made, so that its replicates can be computed in ranges, anywhere and in any
/// order.
/// </summary>
public abstract class BootstrapPlan
{
    private const int MaxShardNumbers = 100_000_000;

    private protected BootstrapPlan(PlannedPass pass) => Pass = pass;

    /// <summary>The seed. Plans on other machines must be given the same one.</summary>
    public long Seed => Pass.Options.Seed!.Value;

    /// <summary>The number of replicates in the whole run.</summary>
    public int ReplicateCount => Pass.Count;

    private protected PlannedPass Pass { get; }

    /// <summary>Its size and seed.</summary>
    public override string ToString() => Invariant($"Plan of {ReplicateCount} replicates, seed {Seed}");

    /// <summary>Computes a range of the replicates.</summary>
    /// <param name="first">The number of the first, counted from 0.</param>
    /// <param name="count">How many: at least 1.</param>
    /// <param name="prepareInterval">
    /// Whether to compute the range's share of the standard errors or the jackknife that the default interval needs. If
    /// any range lacks it, the merged result computes all of it when it is asked for that interval.
    /// </param>
    public BootstrapShard RunRange(int first, int count, bool prepareInterval = true)
    {
        Check.That(first, first >= 0 && first < ReplicateCount, Invariant($"from 0 to {ReplicateCount - 1}"));
        int most = Math.Min(ReplicateCount - first, MaxShardNumbers / Pass.Width);
        Check.That(
            count, count >= 1 && count <= most,
            Invariant($"from 1 to {most} for a range from {first} of {ReplicateCount} replicates"));
        (double[] values, double[]? extras) = Pass.Run(first, count, prepareInterval);
        PlanIdentity identity = Pass.Identity with { Probes = WithOneNaN([.. Pass.Identity.Probes!]) };
        return new(identity, first, WithOneNaN(values), extras is null ? null : WithOneNaN(extras));
    }

    /// <summary>Arm and x86 make NaNs with different bits, and a shard's bytes are to be the same on both.</summary>
    private static double[] WithOneNaN(double[] numbers)
    {
        foreach (ref double number in numbers.AsSpan())
            number = double.IsNaN(number) ? double.NaN : number;
        return numbers;
    }
}

/// <inheritdoc cref="BootstrapPlan"/>
/// <typeparam name="TResult">The kind of result that its shards merge into.</typeparam>
public sealed class BootstrapPlan<TResult> : BootstrapPlan
{
    private readonly Func<JoinedShards, TResult> finish;

    internal BootstrapPlan(PlannedPass pass, Func<JoinedShards, TResult> finish) : base(pass) => this.finish = finish;

    internal BootstrapPlan(Analysis analysis, BootstrapOptions options, Func<BootstrapRun, TResult> wrap)
        : this(new AnalysisPass(analysis, options.WithoutHook()), wrap)
    {
    }

    private BootstrapPlan(AnalysisPass pass, Func<BootstrapRun, TResult> wrap)
        : this(pass, (JoinedShards shards) => wrap(pass.Finish(shards)))
    {
    }

    /// <summary>Joins shards into the result that one run would have given, bit for bit.</summary>
    /// <param name="shards">Every replicate once, in any order.</param>
    /// <exception cref="ArgumentException">
    /// They overlap, leave a gap, or come from other data, or another seed, scheme, statistic or null value.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// A planned call makes several runs, or no longer makes the one that was planned.
    /// </exception>
    public TResult Merge(IEnumerable<BootstrapShard> shards) => finish(JoinedShards.Of(Pass, shards));
}
