namespace BootstrapStats;

/// <summary>Which replicates are waiting, and the shards of those that are done.</summary>
internal sealed class RangeLedger(int total, IProgress<BootstrapProgress>? progress)
{
    private const int FewestRanges = 32;
    private const int LargestRange = 10_000;

    private readonly Lock gate = new();
    private readonly Stack<(int First, int Count)> waiting = new([(0, total)]);
    private readonly List<BootstrapShard> shards = [];
    private readonly TaskCompletionSource<IReadOnlyList<BootstrapShard>> finished =
        new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int done;

    public Task<IReadOnlyList<BootstrapShard>> Finished => finished.Task;

    /// <summary>
    /// Ranges shrink towards the end, so that the silos finish together, and keep every thread of a silo busy.
    /// </summary>
    public (int First, int Count)? Take(int threads, int silos)
    {
        lock (gate)
        {
            if (!waiting.TryPop(out (int First, int Count) range))
                return null;
            int share = Math.Min(Math.Min(total / FewestRanges, LargestRange), range.Count / (2 * silos)),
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

    public void Complete(BootstrapShard shard)
    {
        lock (gate)
        {
            shards.Add(shard);
            done += shard.Count;
            progress?.Report(new(BootstrapStage.Replicates, done, total));
            if (done == total)
                finished.TrySetResult(shards);
        }
    }

    public void Fail(Exception exception) => finished.TrySetException(exception);
}
