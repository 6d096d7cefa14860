using System.Diagnostics;

namespace BootstrapStats.Benchmarks;

/// <summary>The time of one call, and how far it raises the size of the managed heap.</summary>
internal readonly record struct Cost(double Milliseconds, double Megabytes)
{
    public static Cost Of(Func<object?> call)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true), peak = before;
        using var done = new ManualResetEventSlim();
        var watcher = new Thread(() =>
        {
            while (!done.Wait(2))
                peak = Math.Max(peak, GC.GetTotalMemory(forceFullCollection: false));
        });
        watcher.Start();
        try
        {
            long start = Stopwatch.GetTimestamp();
            call();
            return new(
                Stopwatch.GetElapsedTime(start).TotalMilliseconds,
                (Math.Max(peak, GC.GetTotalMemory(forceFullCollection: false)) - before) / 1e6);
        }
        finally
        {
            done.Set();
            watcher.Join();
        }
    }

    /// <summary>How long a call goes on after it is cancelled. It may well finish instead of throwing.</summary>
    public static double LagOf(Func<object?> call, CancellationTokenSource source, double afterMilliseconds)
    {
        long cancelled = 0;
        var canceller = new Thread(() =>
        {
            Thread.Sleep(TimeSpan.FromMilliseconds(afterMilliseconds));
            cancelled = Stopwatch.GetTimestamp();
            source.Cancel();
        });
        canceller.Start();
        try
        {
            call();
        }
        catch (OperationCanceledException)
        {
            // As it was asked to.
        }

        long ended = Stopwatch.GetTimestamp();
        canceller.Join();
        return Math.Max(0, Stopwatch.GetElapsedTime(cancelled, ended).TotalMilliseconds);
    }
}
