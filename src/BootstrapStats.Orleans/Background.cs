namespace BootstrapStats;

/// <summary>Long work that leaves Orleans as many threads of the pool as it had.</summary>
internal static class Background
{
    private static readonly object Gate = new();

    /// <summary>
    /// The work gets a thread of its own, and takes its others from the pool, which would need seconds to notice that
    /// they are gone. So the pool's minimum is raised by as many meanwhile.
    /// </summary>
    public static Task<T> Run<T>(int threads, Func<T> work) => Task.Factory.StartNew(
        () =>
        {
            bool isRaised = threads > 1 && AddToPool(threads - 1);
            try
            {
                return work();
            }
            finally
            {
                if (isRaised)
                    AddToPool(1 - threads);
            }
        },
        default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static bool AddToPool(int threads)
    {
        lock (Gate)
        {
            ThreadPool.GetMinThreads(out int workers, out int completionPorts);
            return ThreadPool.SetMinThreads(workers + threads, completionPorts);
        }
    }
}
