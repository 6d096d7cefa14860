using System.Diagnostics;
using Orleans.Runtime.Placement;

namespace BootstrapStats;

/// <summary>
/// Sends one silo the rows, and then one range after another. A fault ends its loop, which the coordinator starts
/// again.
/// </summary>
internal sealed class SiloSession(
    IClusterClient client, SiloAddress silo, RunSettings settings, byte[] rows, RangeLedger ledger)
{
    private const int PieceBytes = 4 << 20;

    private static readonly TimeSpan IdleWait = TimeSpan.FromMilliseconds(200);

    private IRangeWorker worker = client.GetGrain<IRangeWorker>(Guid.NewGuid());
    private Task? loop;
    private int silos;

    public bool IsActive { get; private set; }

    /// <summary>The jobs that the silo has, once it is known to lack this one.</summary>
    public string[]? OtherJobs { get; private set; }

    public long LastReply { get; private set; }

    public Exception? LastFault { get; private set; }

    public void Update(bool isActive, int siloCount, CancellationToken token)
    {
        (IsActive, silos) = (isActive, Math.Max(1, siloCount));
        if (loop is null)
            token.Register(Release);
        if (isActive && OtherJobs is null && loop is not { IsCompleted: false })
            loop = Task.Run(() => Work(token), CancellationToken.None);
    }

    private async Task Work(CancellationToken token)
    {
        try
        {
            RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
            WorkerInfo info = await worker.Describe().ConfigureAwait(false);
            if (!info.Silo.Equals(silo))
            {
                // Orleans put it elsewhere, so this silo is going or has no such grains.
                Release();
                worker = client.GetGrain<IRangeWorker>(Guid.NewGuid());
                return;
            }

            OtherJobs = info.Jobs.Contains(settings.Job) ? null : info.Jobs;
            for (int offset = 0;
                OtherJobs is null && !info.HasRows && offset < rows.Length && !token.IsCancellationRequested;
                offset += Math.Min(PieceBytes, rows.Length - offset))
            {
                await worker.Load(
                    settings, offset, rows.Length,
                    rows.AsSpan(offset, Math.Min(PieceBytes, rows.Length - offset)).ToArray()).ConfigureAwait(false);
            }

            while (OtherJobs is null && !token.IsCancellationRequested)
            {
                if (ledger.Take(settings.Threads > 0 ? settings.Threads : info.Processors, silos) is not { } range)
                    await Task.Delay(IdleWait, token).ConfigureAwait(false);
                else if (!await TryRun(range, token).ConfigureAwait(false))
                    return;
            }
        }
        catch (Exception exception)
        {
            LastFault = exception;
        }
    }

    private async Task<bool> TryRun((int First, int Count) range, CancellationToken token)
    {
        RangeReply? reply = null;
        try
        {
            do
            {
                reply = await worker.Run(range.First, range.Count).WaitAsync(token).ConfigureAwait(false);
                LastReply = Stopwatch.GetTimestamp();
            }
            while (reply is { HasRows: true, Shard: null, Error: null } && !token.IsCancellationRequested);
        }
        finally
        {
            if (reply?.Shard is null)
                ledger.PutBack(range);
        }

        try
        {
            if (reply.Error is not null)
                throw Failure(reply);
            if (reply.Shard is not null)
                ledger.Complete(BootstrapShard.FromBytes(reply.Shard));
        }
        catch (Exception exception)
        {
            ledger.Fail(exception);
            return false;
        }

        return reply.Shard is not null;
    }

    private BootstrapJobException Failure(RangeReply reply)
    {
        string place = reply.Replicate is { } at ? Invariant($", in replicate {at} of seed {settings.Seed}") : "";
        return new($"The job '{settings.Job}' failed on {silo}{place}. {reply.Error}")
        {
            Data = { ["Replicate"] = reply.Replicate, ["Seed"] = settings.Seed },
        };
    }

    // Not awaited: a silo that cannot be told collects the idle grain by itself.
    private void Release() => Task.Run(worker.Release).Ignore();
}
