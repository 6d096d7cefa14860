namespace BootstrapStats;

/// <summary>
/// One run's presence on one silo. Every call returns within about a second, and may safely be repeated. Rows and shards
/// travel in pieces of bytes, since a message over any host's limit closes a connection that other grains share.
/// </summary>
[Alias("BootstrapStats.IShardWorker")]
internal interface IShardWorker : IGrainWithGuidKey
{
    /// <param name="job">The key of the job.</param>
    /// <param name="wanted">The silo that this worker was meant for.</param>
    [Alias("Describe")]
    Task<SiloInfo> Describe(string job, SiloAddress wanted);

    /// <inheritdoc cref="SiloRun.Upload"/>
    [Alias("Upload")]
    Task<int> Upload(RunSettings settings, int offset, int length, [Immutable] byte[] piece);

    /// <inheritdoc cref="SiloRun.Download"/>
    [Alias("Download")]
    Task<ShardPiece> Download(int first, int count, int offset, int mostBytes);

    [Alias("Release")]
    Task Release();
}

[GenerateSerializer, Alias("BootstrapStats.RunSettings")]
internal sealed record RunSettings(
    string Job, long Seed, int Replicates, int Threads, bool DropNonFinite, bool CountExceptionsAsFailures,
    bool PrepareInterval);

/// <param name="Silo">Where the worker is.</param>
/// <param name="Processors">That silo's.</param>
/// <param name="MessageLimit">The most bytes in the body of a message to, from or through it.</param>
/// <param name="OtherJobs">Some of the jobs that it has, if it lacks the one that was asked for.</param>
/// <param name="WantedLacksWorkers">Whether it knows that the silo that was wanted can have no worker.</param>
[GenerateSerializer, Alias("BootstrapStats.SiloInfo")]
internal sealed record SiloInfo(
    SiloAddress Silo, int Processors, int MessageLimit, string[]? OtherJobs, bool WantedLacksWorkers);

/// <summary>
/// Some bytes of a shard, with the length of them all. With neither bytes nor an error, the range is still running;
/// unless the worker has lost its rows.
/// </summary>
[GenerateSerializer, Immutable, Alias("BootstrapStats.ShardPiece")]
internal sealed record ShardPiece(
    bool HasRows, byte[]? Bytes = null, int Length = 0, string? Error = null, int? Replicate = null);
