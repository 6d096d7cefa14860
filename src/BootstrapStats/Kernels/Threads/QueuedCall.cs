namespace BootstrapStats;

/// <summary>Work for the worker threads, as a task.</summary>
internal static class QueuedCall
{
    public static Task<T> Start<T>(Func<T> work, CancellationToken token)
    {
        // What follows an await must not take over a worker.
        var outcome = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        bool Complete()
        {
            using Cancellation.Scope watch = Cancellation.Watch(token);
            try
            {
                Cancellation.Heed();
                return outcome.TrySetResult(work());
            }
            catch (OperationCanceledException) when (Cancellation.Current.IsCancellationRequested)
            {
                return outcome.TrySetCanceled(Cancellation.Current);
            }
            catch (Exception exception)
            {
                return outcome.TrySetException(exception);
            }
        }

        // In the queue, a call within a call could wait for the very thread that waits for it.
        if (CallerContext.HoldsAWorker || token.IsCancellationRequested)
        {
            Complete();
            return outcome.Task;
        }

        CallerContext caller = CallerContext.Capture();
        var call = new LinkedListNode<Action>(() => caller.Run(Complete));
        WorkerThreads.Enqueue(call);
        CancellationTokenRegistration leaving =
            token.UnsafeRegister(_ => _ = WorkerThreads.Withdraw(call) && outcome.TrySetCanceled(token), null);
        outcome.Task.ConfigureAwait(false).GetAwaiter().UnsafeOnCompleted(leaving.Dispose);
        return outcome.Task;
    }
}
