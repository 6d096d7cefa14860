namespace BootstrapStats.Benchmarks;

/// <summary>A whole call, interval included, and who it is compared with.</summary>
/// <param name="Name">Selects it on the command line.</param>
/// <param name="Prepare">Makes the data, which is not timed, and returns the call.</param>
/// <param name="Peers">Those it is compared with.</param>
internal sealed record Workload(string Name, Func<Action> Prepare, params Peer[] Peers)
{
    /// <summary>False for work that is only ever a peer.</summary>
    public bool IsListed { get; init; } = true;

    /// <summary>A peer for the first call in a new process.</summary>
    public Peer? FirstCallPeer { get; init; }

    /// <summary>Makes its random numbers alone.</summary>
    public Action? Floor { get; init; }

    /// <summary>Another of our workloads, and the most that we aim to take as a multiple of its time.</summary>
    public (string Name, double Most)? Baseline { get; init; }

    public bool ReportsMemory { get; init; }

    /// <summary>The most bytes that the managed heap may take.</summary>
    public long? HeapLimit { get; init; }

    /// <summary>It takes seconds, so one call is timed.</summary>
    public bool IsLong { get; init; }
}

/// <summary>A contender, and the least ratio of its time to ours that we aim for.</summary>
internal sealed record Peer(string Name, Func<double> Measure, double? Target)
{
    private static readonly Dictionary<string, double> Measured = [];

    public static Peer Python(string name, string workload, double? target = null) =>
        Cached(name, "py " + workload, () => Child.Python(workload), target);

    public static Peer R(string name, string workload, double? target = null) =>
        Cached(name, "R " + workload, () => Child.R(workload), target);

    public static Peer CSharp(string name, string workload, double? target = null) =>
        Cached(name, "cs " + workload, () => Child.Self("--time", workload), target);

    private static Peer Cached(string name, string key, Func<double> measure, double? target) =>
        new(name, () => Measured.TryGetValue(key, out double time) ? time : Measured[key] = measure(), target);
}
