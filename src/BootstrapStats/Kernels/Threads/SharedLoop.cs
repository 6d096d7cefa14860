using System.Runtime.ExceptionServices;

namespace BootstrapStats;

/// <summary>A loop that one thread runs to its end, and that others may help with.</summary>
internal sealed class SharedLoop(SharedLoop.Body body)
{
    /// <summary>How often a thread looks again before it sleeps: for a fraction of a millisecond.</summary>
    public const int Spins = 500;

    private readonly CallerContext caller = CallerContext.Capture();
    private readonly object gate = new();
    private int helpers;
    private ExceptionDispatchInfo? error;

    /// <summary>Claims and does parts until none is left, and is then true; or false if it leaves before.</summary>
    public delegate bool Body(bool mayLeave);

    /// <summary>How many more helpers it can use.</summary>
    public int Vacancies { get; set; }

    public void Admit()
    {
        Vacancies--;
        Interlocked.Increment(ref helpers);
    }

    /// <inheritdoc cref="Body"/>
    public bool Help()
    {
        try
        {
            return caller.Run(() => body(mayLeave: true));
        }
        catch (Exception exception)
        {
            error = ExceptionDispatchInfo.Capture(exception);
            return true;
        }
        finally
        {
            lock (gate)
            {
                Interlocked.Decrement(ref helpers);
                Monitor.Pulse(gate);
            }
        }
    }

    /// <summary>Also throws what a helper threw.</summary>
    public void WaitForHelpers()
    {
        for (SpinWait spin = default; Volatile.Read(ref helpers) > 0 && spin.Count < Spins;)
            spin.SpinOnce(sleep1Threshold: -1);
        lock (gate)
        {
            while (helpers > 0)
                Monitor.Wait(gate);
        }

        error?.Throw();
    }
}
