namespace BootstrapStats;

/// <summary>Names a family of random streams, one for each replicate. Frozen: see docs/reproducibility.md.</summary>
internal readonly record struct StreamKey(ulong Value)
{
    private const ulong SampleBranch = 1;
    private const ulong NestedBranch = 2;
    private const ulong BalanceBranch = 3;

    public static StreamKey FromSeed(long seed) => new(SplitMix.Output((ulong)seed, 0));

    /// <summary>The streams of one of several independent samples.</summary>
    public StreamKey ForSample(int sample) => Child(SampleBranch).Child((ulong)sample);

    /// <summary>The streams of the bootstrap nested inside one replicate.</summary>
    public StreamKey ForNested(int replicate) => Child(NestedBranch).Child((ulong)replicate);

    /// <summary>The key of one half-round of the permutation that all balanced resamples share.</summary>
    public StreamKey ForBalance(int round) => Child(BalanceBranch).Child((ulong)round);

    // Mixing first keeps children apart from the words that seed this key's own replicates.
    private StreamKey Child(ulong index) => new(SplitMix.Output(SplitMix.Mix(Value), index));
}
