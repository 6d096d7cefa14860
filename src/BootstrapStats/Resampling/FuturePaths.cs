namespace BootstrapStats;

/// <summary>
/// Makes future paths on one thread. Each is drawn from its own resample of the history, so that the paths also vary as
/// much as another history might have. The resample's blocks are drawn whole, since cutting them again would halve the
/// dependence that they keep.
/// </summary>
internal sealed class FuturePaths<T>(T[] history, Scheme scheme, StreamKey key, int steps)
{
    private readonly ReplicateRandom random = new(key);
    private readonly Draw resample = new();
    private readonly T[] path = new T[steps];

    /// <summary>It is valid until the next call.</summary>
    [MethodImpl(Simd.Hot)]
    public T[] Of(int replicate)
    {
        scheme.Draw(random.Start(replicate), resample);
        bool hasBlocks = scheme.Form == ResampleForm.Blocks;
        ReadOnlySpan<int> starts = hasBlocks ? resample.Blocks.Starts.Span : resample.Rows;
        ReadOnlySpan<int> lengths = resample.Blocks.Lengths.Span;
        for (int step = 0; step < steps;)
        {
            int block = random.Next(starts.Length), end = Math.Min(steps, step + (hasBlocks ? lengths[block] : 1));
            for (int row = starts[block]; step < end; row = row + 1 < history.Length ? row + 1 : 0)
                path[step++] = history[row];
        }

        return path;
    }
}
