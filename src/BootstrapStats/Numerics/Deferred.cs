namespace BootstrapStats;

/// <summary>
/// A value that is found once, when it is first needed. Unlike <see cref="Lazy{T}"/> it does not remember an
/// exception, so work that was cancelled can be done again.
/// </summary>
internal sealed class Deferred<T>(Func<T> find)
{
    private T? value;
    private bool isKnown;
    private object? gate;

    public T Value => LazyInitializer.EnsureInitialized(ref value, ref isKnown, ref gate, find!)!;

    public bool IsKnown => Volatile.Read(ref isKnown);
}
