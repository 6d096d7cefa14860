namespace BootstrapStats;

/// <summary>The caller's culture and other async locals, for work that a worker thread does on its behalf.</summary>
internal readonly struct CallerContext(ExecutionContext? captured)
{
    private static readonly AsyncLocal<StrongBox<bool>> Working = new();

    /// <summary>Whether a worker thread may wait for this code: it runs on one, or in a task of work that does.</summary>
    public static bool HoldsAWorker => Working.Value is { } working && Volatile.Read(ref working.Value);

    public static CallerContext Capture() => new(ExecutionContext.Capture());

    /// <summary>Whatever the work sets in the context is gone afterwards.</summary>
    public T Run<T>(Func<T> work)
    {
        ExecutionContext own = ExecutionContext.Capture()!;
        var working = new StrongBox<bool>(true);
        try
        {
            ExecutionContext.Restore(captured ?? own);
            Working.Value = working;
            return work();
        }
        finally
        {
            Volatile.Write(ref working.Value, false);
            ExecutionContext.Restore(own);
        }
    }
}
