namespace BootstrapStats;

/// <summary>
/// Which replicates to work out at once. A thread is dealt runs of them, each about as long as the one before, and
/// what is worked out past the end of a run is wasted.
/// </summary>
internal sealed class Lookahead(int capacity)
{
    /// <summary>Long passes are dealt out in multiples of this.</summary>
    public const int Least = 8;

    private long next = -1;
    private int run;
    private int lastRun;

    public int First { get; private set; }

    public int Count { get; private set; }

    /// <summary>True if a new window starts at this replicate.</summary>
    [MethodImpl(Simd.Inline)]
    public bool MoveTo(int replicate)
    {
        bool follows = replicate == next;
        if (!follows)
            (lastRun, run) = (run, 0);
        (next, run) = (replicate + 1L, run + 1);
        if (follows && replicate - First < Count)
            return false;
        int expected = lastRun >= run ? lastRun - run + 1 : run - 1 - lastRun;
        (First, Count) = (replicate, (int)Math.Min(Math.Clamp(expected, Least, capacity), (1L << 31) - replicate));
        return true;
    }
}
