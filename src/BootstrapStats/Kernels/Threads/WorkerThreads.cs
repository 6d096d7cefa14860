namespace BootstrapStats;

/// <summary>
/// The threads that all the runs of a process share, at most one for each processor. Long work on .NET's pool would hold
/// up a server's requests. A free thread starts the oldest waiting call, or else helps with a loop.
/// </summary>
internal static class WorkerThreads
{
    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(20);
    private static readonly object Gate = new();
    private static readonly LinkedList<Action> Calls = [];
    private static readonly List<SharedLoop> Loops = [];
    private static volatile int posts;
    private static int threads, busy;

    /// <summary>Whether a call waits for a thread, so that helpers should leave their loops.</summary>
    public static bool IsCallWaiting => Calls.Count > 0;

    /// <summary>Queues work that throws nothing.</summary>
    public static void Enqueue(LinkedListNode<Action> call)
    {
        lock (Gate)
        {
            Calls.AddLast(call);
            Wake(1);
        }
    }

    /// <summary>Takes a call out of the queue, unless a thread has started it.</summary>
    public static bool Withdraw(LinkedListNode<Action> call)
    {
        lock (Gate)
        {
            if (call.List is null)
                return false;
            Calls.Remove(call);
            return true;
        }
    }

    /// <summary>
    /// Runs a loop on this thread, and on as many others as are free. It waits only for helpers that are at work, so
    /// loops within loops cannot deadlock.
    /// </summary>
    public static void Share(int mostThreads, SharedLoop.Body body)
    {
        int helpers = Math.Min(mostThreads, Environment.ProcessorCount) - 1;
        if (helpers < 1)
        {
            body(mayLeave: false);
            return;
        }

        var loop = new SharedLoop(body) { Vacancies = helpers };
        try
        {
            lock (Gate)
            {
                Loops.Add(loop);
                Wake(helpers);
            }

            body(mayLeave: false);
        }
        finally
        {
            lock (Gate)
                Loops.Remove(loop);
            loop.WaitForHelpers();
        }
    }

    /// <summary>Does each of a few short parts once, on any thread.</summary>
    public static void For(int parts, Action<int> work)
    {
        int claimed = -1;
        Share(parts, _ =>
        {
            for (int part; (part = Interlocked.Increment(ref claimed)) < parts;)
                work(part);
            return true;
        });
    }

    private static void Wake(int wanted)
    {
        posts++;
        for (int i = 0; i < wanted; i++)
            Monitor.Pulse(Gate);
        for (; threads < Environment.ProcessorCount && threads < Demand(); threads++)
            new Thread(Serve) { IsBackground = true, Name = "BootstrapStats" }.UnsafeStart();
    }

    private static int Demand() => busy + Calls.Count + Loops.Sum(loop => loop.Vacancies);

    private static void Serve()
    {
        while (WorkOnNext())
        {
            // The next pass usually follows within microseconds, and waking a thread takes longer.
            int seen = posts;
            for (SpinWait spin = default; posts == seen && spin.Count < SharedLoop.Spins && !IsCallWaiting;)
                spin.SpinOnce(sleep1Threshold: -1);
        }
    }

    /// <summary>False after long without work. It returns, so that an idle thread holds nobody's data.</summary>
    private static bool WorkOnNext()
    {
        Action? call;
        SharedLoop? loop;
        lock (Gate)
        {
            for (bool isWoken = true; ; isWoken = Monitor.Wait(Gate, LongestIdle))
            {
                call = Calls.First?.Value;
                loop = call is null ? Loops.Find(open => open.Vacancies > 0) : null;
                if (call is not null || loop is not null)
                    break;
                if (isWoken)
                    continue;
                threads--;
                return false;
            }

            busy++;
            if (loop is null)
                Calls.RemoveFirst();
            else
                loop.Admit();
        }

        call?.Invoke();
        bool hasLeftEarly = loop?.Help() == false;
        lock (Gate)
        {
            busy--;
            if (hasLeftEarly)
                loop!.Vacancies++;
        }

        return true;
    }
}
