using System.Diagnostics;

namespace BootstrapStats.Benchmarks;

/// <summary>Times are in milliseconds. Every contender is given its best time, since noise only ever adds.</summary>
internal static class Timing
{
    public static double Once(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    public static double Best(Action work)
    {
        var clock = Stopwatch.StartNew();
        double best = double.PositiveInfinity;
        for (int run = 0; run < 3 || clock.Elapsed.TotalSeconds < 1.5; run++)
            best = Math.Min(best, Once(work));
        return best;
    }

    public static double PeakMegabytes(Action work)
    {
        work();
        using var process = Process.GetCurrentProcess();
        return process.PeakWorkingSet64 / 1e6;
    }
}
