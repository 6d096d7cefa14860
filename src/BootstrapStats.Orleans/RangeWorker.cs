using Orleans.Placement;
using Orleans.Serialization;

namespace BootstrapStats;

/// <summary>
/// Computes ranges off the grain's own scheduler and is polled for them, so that no call outlasts a timeout.
/// </summary>
[RandomPlacement, GrainType("bootstrapstats.rangeworker")]
internal sealed class RangeWorker(IEnumerable<BootstrapJob> jobs, ILocalSiloDetails silo, Serializer serializer)
    : Grain, IRangeWorker, IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(500);

    private readonly CancellationTokenSource released = new();
    private byte[]? rows;
    private Task<BootstrapPlan>? plan;
    private bool prepareInterval;
    private (int First, int Count, Task<byte[]>? Shard) current;

    public Task<WorkerInfo> Describe() =>
        Task.FromResult(
            new WorkerInfo(
                silo.SiloAddress, Environment.ProcessorCount, [.. jobs.Select(job => job.Name)], plan is not null));

    public Task Load(RunSettings settings, int offset, int length, byte[] piece)
    {
        // A grain that was activated anew in mid-transfer has missed the start, and waits to be sent it again.
        if (plan is not null || (rows ??= offset == 0 ? new byte[length] : null) is not { } all)
            return Task.CompletedTask;
        piece.CopyTo(all, offset);
        if (offset + piece.Length < length)
            return Task.CompletedTask;
        var options = new BootstrapOptions
        {
            Seed = settings.Seed,
            Replicates = settings.Replicates,
            MaxDegreeOfParallelism = settings.Threads,
            DropNonFinite = settings.DropNonFinite,
            CountExceptionsAsFailures = settings.CountExceptionsAsFailures,
            CancellationToken = released.Token,
        };
        (plan, prepareInterval, rows) =
            (OnOwnThread(() => jobs.First(job => job.Name == settings.Job).Plan(serializer, all, options)),
                settings.PrepareInterval, null);
        return Task.CompletedTask;
    }

    public async Task<RangeReply> Run(int first, int count)
    {
        if (plan is not { } planned)
            return new(HasRows: false);
        if (current.Shard is null || (current.First, current.Count) != (first, count))
        {
            current = (first, count,
                OnOwnThread(() => planned.GetAwaiter().GetResult().RunRange(first, count, prepareInterval).ToBytes()));
        }

        await Task.WhenAny(current.Shard, Task.Delay(LongestWait));
        return current.Shard.Exception?.InnerException is { } error
            ? new(true, Error: $"{error.GetType().Name}: {error.Message}",
                Replicate: error.Data["Stage"] is not BootstrapStage.Jackknife ? error.Data["Replicate"] as int? : null)
            : new(true, current.Shard.IsCompletedSuccessfully ? await current.Shard : null);
    }

    public Task Release()
    {
        DeactivateOnIdle();
        return released.CancelAsync();
    }

    public void Dispose()
    {
        released.Cancel();
        released.Dispose();
    }

    // A thread of its own leaves the pool one to answer Orleans with.
    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
