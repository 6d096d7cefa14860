namespace BootstrapStats;

/// <summary>
/// One run's presence on one silo. Every call returns within about a second, and may safely be repeated.
/// </summary>
[Alias("BootstrapStats.IRangeWorker")]
internal interface IRangeWorker : IGrainWithGuidKey
{
    [Alias("Describe")]
    Task<WorkerInfo> Describe();

    /// <summary>Takes one piece of the rows. The last piece starts the plan.</summary>
    [Alias("Load")]
    Task Load(RunSettings settings, int offset, int length, byte[] piece);

    /// <summary>Starts a range unless it is already under way, and waits a moment for it.</summary>
    [Alias("Run")]
    Task<RangeReply> Run(int first, int count);

    [Alias("Release")]
    Task Release();
}

[GenerateSerializer, Alias("BootstrapStats.RunSettings")]
internal sealed record RunSettings(
    string Job, long Seed, int Replicates, int Threads, bool DropNonFinite, bool CountExceptionsAsFailures,
    bool PrepareInterval);

[GenerateSerializer, Alias("BootstrapStats.WorkerInfo")]
internal sealed record WorkerInfo(SiloAddress Silo, int Processors, string[] Jobs, bool HasRows);

/// <summary>
/// With neither a shard nor an error, the range is still running; unless the worker has lost its rows.
/// </summary>
[GenerateSerializer, Alias("BootstrapStats.RangeReply")]
internal sealed record RangeReply(bool HasRows, byte[]? Shard = null, string? Error = null, int? Replicate = null);
