using Microsoft.Extensions.Options;
using Orleans.Configuration;
using Orleans.Placement;
using Orleans.Serialization;

namespace BootstrapStats;

/// <summary>What the clients of releases 1.0 and 1.1 call, so that silos can be upgraded before them.</summary>
[Alias("BootstrapStats.IRangeWorker")]
internal interface IRangeWorker : IGrainWithGuidKey
{
    [Alias("Describe")]
    Task<WorkerInfo> Describe();

    [Alias("Load")]
    Task Load(RunSettings settings, int offset, int length, byte[] piece);

    [Alias("Run")]
    Task<RangeReply> Run(int first, int count);

    [Alias("Release")]
    Task Release();
}

/// <inheritdoc cref="IRangeWorker"/>
[RandomPlacement, GrainType("bootstrapstats.rangeworker")]
internal sealed class RangeWorker(
    IEnumerable<BootstrapJob> jobs, ILocalSiloDetails silo, Serializer serializer,
    IOptions<SiloMessagingOptions> messaging) : Grain, IRangeWorker, IDisposable
{
    private readonly SiloRun run = new(jobs, serializer);

    public Task<WorkerInfo> Describe() => Task.FromResult(
        new WorkerInfo(silo.SiloAddress, Environment.ProcessorCount, [.. jobs.Select(job => job.Name)], run.HasRows));

    public Task Load(RunSettings settings, int offset, int length, byte[] piece) =>
        Task.FromResult(run.Upload(settings, offset, length, piece));

    public async Task<RangeReply> Run(int first, int count)
    {
        int limit = messaging.Value.MaxMessageBodySize, room = Pieces.RoomIn(limit);
        ShardPiece piece = await run.Download(first, count, 0, room);
        return piece.Length <= room
            ? new(piece.HasRows, piece.Bytes, piece.Error, piece.Replicate)
            : new(true, Error: Invariant(
                $"A range takes {piece.Length:N0} bytes, and the silo's MaxMessageBodySize is {limit:N0}. ")
                + "Give the client the silos' release of BootstrapStats.Orleans, which takes ranges in pieces.");
    }

    public Task Release()
    {
        DeactivateOnIdle();
        return run.StopAsync();
    }

    public void Dispose() => run.Dispose();
}

[GenerateSerializer, Alias("BootstrapStats.WorkerInfo")]
internal sealed record WorkerInfo(SiloAddress Silo, int Processors, string[] Jobs, bool HasRows);

[GenerateSerializer, Alias("BootstrapStats.RangeReply")]
internal sealed record RangeReply(bool HasRows, byte[]? Shard = null, string? Error = null, int? Replicate = null);
