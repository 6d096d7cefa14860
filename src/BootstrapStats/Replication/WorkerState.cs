namespace BootstrapStats;

/// <summary>
/// What the replicators of one thread know of its work, so that they can take several replicates at once, and do only
/// once what several of them need.
/// </summary>
internal sealed class WorkerState
{
    private Dictionary<object, object>? shared;

    /// <summary>The replicates up to just before this one will be asked for next, in order.</summary>
    public int End { get; set; }

    /// <summary>The most replicates that any of them takes at once. The work is dealt out in such batches.</summary>
    public int Batch { get; set; } = 1;

    /// <summary>The one object that the thread has for a key.</summary>
    public T Shared<T>(object key, Func<T> create) where T : class =>
        (T)((shared ??= []).TryGetValue(key, out object? known) ? known : shared[key] = create());
}
