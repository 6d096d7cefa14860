namespace BootstrapStats;

/// <summary>
/// Console.WriteLine(result) holds the console's lock while the result makes a pass. A statistic or progress handler
/// that wrote to the console from another thread would wait for ever, so the lock is let go meanwhile.
/// </summary>
internal readonly struct ConsoleLocks : IDisposable
{
    private readonly List<object> released;

    private ConsoleLocks(List<object> released) => this.released = released;

    public static ConsoleLocks Release()
    {
        List<object> released = [];
        foreach (object writer in new[] { Console.Out, Console.Error })
        {
            for (; Monitor.IsEntered(writer); released.Add(writer))
                Monitor.Exit(writer);
        }

        return new(released);
    }

    public void Dispose()
    {
        // Where the console takes both, it takes that of Error first.
        for (int i = released.Count - 1; i >= 0; i--)
            Monitor.Enter(released[i]);
    }
}
