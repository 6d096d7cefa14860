namespace BootstrapStats;

/// <summary>
/// The token of the call that this thread is working on, so that a long loop at any depth can heed it without having
/// it passed down. The engine hands it on to its threads.
/// </summary>
internal static class Cancellation
{
    [ThreadStatic]
    private static CancellationToken current;

    public static CancellationToken Current => current;

    /// <summary>For a loop to call at least every few milliseconds.</summary>
    public static void Heed() => current.ThrowIfCancellationRequested();

    /// <summary>Heeds a token until the scope ends. One that cannot be cancelled leaves an outer call's in force.</summary>
    public static Scope Watch(CancellationToken token)
    {
        var scope = new Scope(current);
        current = token.CanBeCanceled ? token : current;
        return scope;
    }

    public readonly ref struct Scope(CancellationToken outer)
    {
        public void Dispose() => current = outer;
    }
}
