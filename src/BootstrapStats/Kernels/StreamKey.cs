namespace BootstrapStats;

/// <summary>
/// Names a family of random streams, one for each replicate. Frozen: see docs/reference/random-streams.md.
/// </summary>
internal readonly record struct StreamKey(ulong Value)
{
    private const ulong SampleBranch = 1;
    private const ulong NestedBranch = 2;
    private const ulong BalanceBranch = 3;
    private const ulong PoissonBranch = 4;
    private const ulong CountsBranch = 5;

    public static StreamKey FromSeed(long seed) => new(SplitMix.Output((ulong)seed, 0));

    /// <summary>The streams of one of several independent samples.</summary>
    public StreamKey ForSample(int sample) => Child(SampleBranch).Child((ulong)sample);

    /// <summary>The streams of the bootstrap nested inside one replicate.</summary>
    public StreamKey ForNested(int replicate) => Child(NestedBranch).Child((ulong)replicate);

    /// <summary>The key of one half-round of the permutation that all balanced resamples share.</summary>
    public StreamKey ForBalance(int round) => Child(BalanceBranch).Child((ulong)round);

    /// <summary>The key from which each row of a stream, by its number or its own key, gets its weights.</summary>
    public StreamKey ForPoisson(bool keyed) => Child(PoissonBranch).Child(keyed ? 1UL : 0);

    /// <summary>The key from which each node and leaf of a tally's tree gets its own, in one replicate.</summary>
    [MethodImpl(Simd.Inline)]
    public StreamKey ForCounts(int replicate) => Child(CountsBranch).Child((ulong)replicate);

    [MethodImpl(Simd.Inline)]
    public ulong ForNode(int firstLeafOnTheRight) => Child(2 * (ulong)firstLeafOnTheRight).Value;

    [MethodImpl(Simd.Inline)]
    public ulong ForLeaf(int leaf) => Child(2 * (ulong)leaf + 1).Value;

    // Mixing first keeps children apart from the words that seed this key's own replicates.
    private StreamKey Child(ulong index) => new(SplitMix.Output(SplitMix.Mix(Value), index));
}
