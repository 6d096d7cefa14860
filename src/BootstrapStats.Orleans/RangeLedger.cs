namespace BootstrapStats;

/// <summary>Which replicates are waiting, and the shards of those that are done.</summary>
internal sealed class RangeLedger(int total, IProgress<BootstrapProgress>? progress)
{
    private const int FewestRanges = 32;
    private const int LargestRange = 10_000;

    // Every shard also holds about ten replicates' worth of checks, so a short range of wide ones is wasteful.
    private const int ShardBytes = 32 << 20, FewestThatFit = 32;

    private readonly Lock gate = new();
    private readonly Stack<(int First, int Count)> waiting = new([(0, total)]);
    private readonly Queue<BootstrapShard> shards = [];
    private readonly TaskCompletionSource finished = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int done, mostThatFit = FewestThatFit;

    public Task Finished => finished.Task;

    /// <summary>
    /// Ranges shrink towards the end, so that the silos finish together, and keep every thread of a silo busy. They
    /// are short until a shard has shown how many bytes a replicate takes.
    /// </summary>
    public (int First, int Count)? Take(int threads, int silos)
    {
        lock (gate)
        {
            if (!waiting.TryPop(out (int First, int Count) range))
                return null;
            int share = Math.Min(Math.Min(total / FewestRanges, mostThatFit), range.Count / (2 * silos)),
                count = Math.Min(range.Count, Math.Max(1, share / threads) * threads);
            if (count < range.Count)
                waiting.Push((range.First + count, range.Count - count));
            return (range.First, count);
        }
    }

    public void PutBack((int First, int Count) range)
    {
        lock (gate)
            waiting.Push(range);
    }

    public void Complete(byte[] bytes)
    {
        try
        {
            BootstrapShard shard = BootstrapShard.FromBytes(bytes);
            lock (gate)
            {
                mostThatFit =
                    (int)Math.Clamp((long)ShardBytes * shard.Count / bytes.Length, FewestThatFit, LargestRange);
                shards.Enqueue(shard);
                done += shard.Count;
                progress?.Report(new(BootstrapStage.Replicates, done, total));
                if (done == total)
                    finished.TrySetResult();
            }
        }
        catch (Exception exception)
        {
            Fail(exception);
        }
    }

    /// <summary>Gives up the shards, so that their memory is free before the result takes its own.</summary>
    public IEnumerable<BootstrapShard> Drain()
    {
        while (shards.TryDequeue(out BootstrapShard? shard))
            yield return shard;
    }

    public void Fail(Exception exception) => finished.TrySetException(exception);
}
