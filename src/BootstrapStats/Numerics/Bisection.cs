using System.Numerics;

namespace BootstrapStats;

internal static class Bisection
{
    /// <summary>
    /// The first whole number from start up to end for which a test holds, or else end, which is never tried. Once the
    /// test holds, it must hold for all later numbers.
    /// </summary>
    public static T First<T>(T start, T end, Func<T, bool> holds) where T : IBinaryInteger<T>
    {
        for (T before = start - T.One; end - before > T.One;)
        {
            T middle = before + ((end - before) >> 1);
            (before, end) = holds(middle) ? (before, middle) : (middle, end);
        }

        return end;
    }
}
