using Orleans.Serialization;

namespace BootstrapStats;

/// <summary>
/// A silo's part in a run. It computes ranges off the grain's own scheduler and is polled for them, so that no call
/// outlasts a timeout.
/// </summary>
internal sealed class SiloRun(IEnumerable<BootstrapJob> jobs, Serializer serializer) : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(500);

    private readonly CancellationTokenSource stopped = new();
    private byte[]? rows;
    private int received;
    private BootstrapOptions? options;
    private Task<BootstrapPlan>? plan;
    private bool prepareInterval;
    private (int First, int Count, Task<byte[]>? Shard) current;

    public bool HasRows => plan is not null;

    /// <summary>Takes a piece of the rows if it is the next. The last one starts the plan.</summary>
    /// <returns>How many bytes have arrived, which is where to go on: 0 in a grain that was activated anew.</returns>
    public int Upload(RunSettings settings, int offset, int length, byte[] piece)
    {
        if (HasRows || offset != received)
            return received;
        byte[] all = rows ??= new byte[length];
        piece.CopyTo(all, offset);
        received += piece.Length;
        if (received < length)
            return received;
        options = new BootstrapOptions
        {
            Seed = settings.Seed,
            Replicates = settings.Replicates,
            MaxDegreeOfParallelism = settings.Threads,
            DropNonFinite = settings.DropNonFinite,
            CountExceptionsAsFailures = settings.CountExceptionsAsFailures,
            CancellationToken = stopped.Token,
        };
        BootstrapJob job = jobs.First(own => own.Key == settings.Job || own.Name == settings.Job);
        plan = Bootstrap.RunAsync(own => job.Plan(serializer, all, own), options);
        (prepareInterval, rows) = (settings.PrepareInterval, null);
        return received;
    }

    /// <summary>Starts a range unless it is already under way, and waits a moment for a piece of its shard.</summary>
    public async Task<ShardPiece> Download(int first, int count, int offset, int mostBytes)
    {
        if (plan is not { } planned)
            return new(HasRows: false);
        if (current.Shard is null || (current.First, current.Count) != (first, count))
        {
            // Calls start in order, so the plan is done or under way.
            current = (first, count, Bootstrap.RunAsync(
                _ => planned.GetAwaiter().GetResult().RunRange(first, count, prepareInterval).ToBytes(), options));
        }

        if (!current.Shard.IsCompleted)
            await Task.WhenAny(current.Shard, Task.Delay(LongestWait));
        if (current.Shard.IsCompletedSuccessfully)
        {
            byte[] shard = await current.Shard;
            return new(true, shard.AsSpan(offset, Math.Min(mostBytes, shard.Length - offset)).ToArray(), shard.Length);
        }

        if (current.Shard.Exception?.InnerException is not { } error)
            return new(HasRows: true);

        // A letter takes up to three bytes.
        string message = $"{error.GetType().Name}: {error.Message}";
        return new(
            true, Error: message.Length <= mostBytes / 3 ? message : message[..(mostBytes / 3)] + "…",
            Replicate: error.Data["Stage"] is not BootstrapStage.Jackknife ? error.Data["Replicate"] as int? : null);
    }

    public Task StopAsync() => stopped.CancelAsync();

    public void Dispose()
    {
        stopped.Cancel();
        stopped.Dispose();
    }
}
