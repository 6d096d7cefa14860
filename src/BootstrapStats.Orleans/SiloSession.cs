using Microsoft.Extensions.DependencyInjection;
using Orleans.Runtime.Placement;

namespace BootstrapStats;

/// <summary>
/// Sends one silo the rows, and then one range after another. A fault ends its loop, which the coordinator starts
/// again.
/// </summary>
internal sealed class SiloSession(SiloAddress silo, ClusterRun run)
{
    private const int AttemptsPerSilo = 25;

    private static readonly TimeSpan IdleWait = TimeSpan.FromMilliseconds(200);

    private IShardWorker? worker;
    private Task? loop;

    public bool IsActive { get; private set; }

    /// <summary>What the silo has said of itself.</summary>
    public SiloInfo? Info { get; private set; }

    /// <summary>Whether it is known to lack this release of the package.</summary>
    public bool LacksWorkers { get; private set; }

    public bool CannotRun => LacksWorkers || Info?.OtherJobs is not null;

    /// <summary>When it last took rows or answered for a range.</summary>
    public long LastReply { get; private set; }

    public Exception? LastFault { get; private set; }

    public void Observe(bool isActive)
    {
        IsActive = isActive;
        if (ShardWorker.IsMissingFrom(silo, run.Client.ServiceProvider.GetRequiredService<IClusterManifestProvider>()))
            LacksWorkers = true;
    }

    public void KeepWorking(CancellationToken token)
    {
        if (!IsActive || CannotRun || loop is { IsCompleted: false })
            return;
        if (loop is null)
            token.Register(() => Release(worker));
        loop = Task.Run(() => Work(token), CancellationToken.None);
    }

    private async Task Work(CancellationToken token)
    {
        try
        {
            RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
            if (await Reach(token).ConfigureAwait(false) is not { } own || CannotRun)
                return;
            await Upload(own, token).ConfigureAwait(false);
            int threads = run.Settings.Threads > 0 ? run.Settings.Threads : Info!.Processors;
            while (!token.IsCancellationRequested)
            {
                if (run.Ledger.Take(threads, run.SiloCount) is not { } range)
                    await Task.Delay(IdleWait, token).ConfigureAwait(false);
                else if (!await TryRun(own, range, token).ConfigureAwait(false))
                    return;
            }
        }
        catch (Exception exception)
        {
            LastFault = exception;
        }
    }

    /// <summary>
    /// The worker on this silo, or null. A worker's key decides its gateway, and one without this package cannot read
    /// our messages to pass them on. So other keys are tried, until it is beyond doubt that no gateway can.
    /// </summary>
    private async Task<IShardWorker?> Reach(CancellationToken token)
    {
        for (int attempt = 1; ; attempt++)
        {
            token.ThrowIfCancellationRequested();
            try
            {
                return await Describe().ConfigureAwait(false);
            }
            catch (TypeLoadException exception) when (attempt >= AttemptsPerSilo * run.SiloCount)
            {
                run.Ledger.Fail(new BootstrapJobException(
                    $"The job '{run.Settings.Job}' cannot pass any gateway of this client: BootstrapStats.Orleans is "
                    + "missing there, or is release 1.1 or earlier. Give the gateways the client's release.",
                    exception));
                return null;
            }
            catch (TypeLoadException exception)
            {
                LastFault = exception;
            }
        }
    }

    /// <summary>Gives up a worker that does not answer, or that Orleans has put on another silo.</summary>
    private async Task<IShardWorker?> Describe()
    {
        IShardWorker own = worker ??= run.Client.GetGrain<IShardWorker>(Guid.NewGuid());
        SiloInfo? info = null;
        try
        {
            info = await own.Describe(run.Settings.Job, silo).ConfigureAwait(false);
        }
        finally
        {
            worker = silo.Equals(info?.Silo) ? own : null;
            if (worker is null && (info ?? Info) is not null)
                Release(own);
        }

        if (info.WantedLacksWorkers)
            LacksWorkers = true;
        if (worker is not null)
            Info = info;
        return worker;
    }

    private async Task Upload(IShardWorker own, CancellationToken token)
    {
        for (int sent = 0; sent < run.Rows.Length;)
        {
            token.ThrowIfCancellationRequested();
            byte[] piece = run.Rows.Slice(sent, Math.Min(run.PieceBytes, run.Rows.Length - sent)).ToArray();
            sent = await own.Upload(run.Settings, sent, run.Rows.Length, piece).ConfigureAwait(false);
            LastReply = run.Clock.GetTimestamp();
        }
    }

    private async Task<bool> TryRun(IShardWorker own, (int First, int Count) range, CancellationToken token)
    {
        byte[]? shard = null;
        try
        {
            shard = await Download(own, range, token).ConfigureAwait(false);
        }
        finally
        {
            if (shard is null)
                run.Ledger.PutBack(range);
        }

        if (shard is not null)
            run.Ledger.Complete(shard);
        return shard is not null;
    }

    /// <summary>The shard of a range, or null if the job has failed or the worker has lost its rows.</summary>
    private async Task<byte[]?> Download(IShardWorker own, (int First, int Count) range, CancellationToken token)
    {
        byte[]? shard = null;
        for (int received = 0; shard is null || received < shard.Length;)
        {
            token.ThrowIfCancellationRequested();
            ShardPiece piece = await own.Download(range.First, range.Count, received, run.PieceBytes).WaitAsync(token)
                .ConfigureAwait(false);
            LastReply = run.Clock.GetTimestamp();
            if (piece.Error is not null)
                run.Ledger.Fail(Failure(piece));
            if (piece.Error is not null || !piece.HasRows)
                return null;
            if (piece.Bytes is null)
                continue;
            piece.Bytes.CopyTo(shard ??= new byte[piece.Length], received);
            received += piece.Bytes.Length;
        }

        return shard;
    }

    private BootstrapJobException Failure(ShardPiece piece)
    {
        RunSettings settings = run.Settings;
        string place = piece.Replicate is { } at ? Invariant($", in replicate {at} of seed {settings.Seed}") : "";
        return new($"The job '{settings.Job}' failed on {silo}{place}. {piece.Error}")
        {
            Data = { ["Replicate"] = piece.Replicate, ["Seed"] = settings.Seed },
        };
    }

    // Not awaited: a silo that cannot be told collects the idle grain by itself.
    private static void Release(IShardWorker? own)
    {
        if (own is not null)
            Task.Run(own.Release).Ignore();
    }
}
