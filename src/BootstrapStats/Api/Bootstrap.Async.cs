namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>
    /// Does any work with this library off the thread pool, so that a server stays responsive. All the runs of a process
    /// share at most one thread for each processor, and calls start in the order in which they were made.
    /// </summary>
    /// <remarks>
    /// Intervals and tables do work when they are first read, so read them inside <paramref name="work"/>, as
    /// <c>Summary()</c> does. A call that is cancelled while it waits leaves the queue at once. A call from within the
    /// work of another does not wait: it is done on the spot.
    /// </remarks>
    /// <typeparam name="TResult">What the work returns.</typeparam>
    /// <param name="work">Gets the options, to pass on to its calls. It should not wait, nor be async.</param>
    /// <param name="options">The number of replicates, the seed, the cancellation token and so on.</param>
    /// <example>
    /// <code>
    /// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
    /// BootstrapSummary summary = await Bootstrap.RunAsync(o => Bootstrap.Run(weights, Statistic.Mean, o).Summary());
    /// </code>
    /// </example>
    public static Task<TResult> RunAsync<TResult>(Func<BootstrapOptions, TResult> work, BootstrapOptions? options = null)
    {
        Check.NotNull(work);
        BootstrapOptions valid = BootstrapOptions.Validate(options);
        return QueuedCall.Start(() => work(valid), valid.CancellationToken);
    }
}
