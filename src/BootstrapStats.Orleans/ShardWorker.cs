using Microsoft.Extensions.Options;
using Orleans.Configuration;
using Orleans.Placement;
using Orleans.Serialization;

namespace BootstrapStats;

/// <inheritdoc cref="IShardWorker"/>
[RandomPlacement, GrainType(TypeName)]
internal sealed class ShardWorker(
    IEnumerable<BootstrapJob> jobs, ILocalSiloDetails silo, Serializer serializer,
    IOptions<SiloMessagingOptions> messaging, IClusterManifestProvider manifests) : Grain, IShardWorker, IDisposable
{
    private const string TypeName = "bootstrapstats.shardworker";
    private const int MostListedLetters = 1000;

    private readonly SiloRun run = new(jobs, serializer);

    /// <summary>
    /// Whether a silo is known to lack this grain. One that has only just joined is not yet known either way.
    /// </summary>
    public static bool IsMissingFrom(SiloAddress silo, IClusterManifestProvider manifests) =>
        manifests.Current.Silos.TryGetValue(silo, out var manifest)
        && !manifest.Grains.ContainsKey(GrainType.Create(TypeName));

    public Task<SiloInfo> Describe(string job, SiloAddress wanted)
    {
        int letters = 0;
        string[]? others = jobs.Any(own => own.Key == job)
            ? null
            : [.. jobs.Select(own => own.Key).TakeWhile(key => (letters += key.Length + 2) <= MostListedLetters)];
        return Task.FromResult(new SiloInfo(
            silo.SiloAddress, Environment.ProcessorCount, messaging.Value.MaxMessageBodySize,
            letters > MostListedLetters ? [.. others!, "…"] : others, IsMissingFrom(wanted, manifests)));
    }

    public Task<int> Upload(RunSettings settings, int offset, int length, byte[] piece) =>
        Task.FromResult(run.Upload(settings, offset, length, piece));

    public Task<ShardPiece> Download(int first, int count, int offset, int mostBytes) =>
        run.Download(first, count, offset, mostBytes);

    public Task Release()
    {
        DeactivateOnIdle();
        return run.StopAsync();
    }

    public void Dispose() => run.Dispose();
}
