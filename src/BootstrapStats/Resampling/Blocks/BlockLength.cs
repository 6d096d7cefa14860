using System.Numerics;

namespace BootstrapStats;

/// <summary>
/// Block lengths that suit a series, by the rule of Politis and White (2004) as corrected by Patton, Politis and White
/// (2009).
/// </summary>
public sealed record BlockLength
{
    private BlockLength(double stationary, double circular) => (Stationary, Circular) = (stationary, circular);

    /// <summary>The mean length for the stationary bootstrap. It can be below 1, where a resampler uses 1.</summary>
    public double Stationary { get; }

    /// <summary>The length for blocks of a fixed length, which a resampler rounds up.</summary>
    public double Circular { get; }

    /// <summary>
    /// Estimates the lengths that give the most accurate standard error of the mean, as Python's arch does.
    /// </summary>
    /// <typeparam name="T">The type of a number.</typeparam>
    /// <param name="series">At least two numbers, in order of time.</param>
    public static BlockLength Optimal<T>(IEnumerable<T> series) where T : INumberBase<T> =>
        Of(Dataset<double>.Read(Numbers.AsDoubles(Counting.RequireOrder(series)), false, nameof(series)).Rows);

    internal static BlockLength Of(double[] series)
    {
        var spread = new Descriptives(series);
        if (spread.IsDegenerate)
            return new(1, 1);
        int n = series.Length;
        double[] centred = spread.Centred(series);
        int window = Window(centred);
        double slope = 0, longRun = LagProduct(centred, 0);
        for (int lag = 1; lag <= window; lag++)
        {
            double term = 2 * Math.Min(1, 2 * (1 - (double)lag / window)) * LagProduct(centred, lag);
            (slope, longRun) = (slope + lag * term, longRun + term);
        }

        double cap = Math.Ceiling(Math.Min(3 * Math.Sqrt(n), n / 3.0)), ratio = slope == 0 ? 0 : slope / longRun;
        return new(
            Math.Min(cap, PortableMath.Cbrt(ratio * ratio * n)), Math.Min(cap, PortableMath.Cbrt(1.5 * ratio * ratio * n)));
    }

    /// <summary>Twice the lag after which the correlations stay insignificant.</summary>
    private static int Window(double[] centred)
    {
        double digits = PortableMath.Log10(centred.Length);
        int n = centred.Length, run = Math.Max(5, (int)digits), longest = (int)Math.Ceiling(Math.Sqrt(n)) + run;
        double threshold = 2 * Math.Sqrt(digits / n), withoutFirst = LagProduct(centred, 0), withoutLast = withoutFirst;
        for (int lag = 0, quiet = 0; lag < Math.Min(longest, n); lag++)
        {
            withoutFirst -= centred[lag] * centred[lag];
            withoutLast -= centred[^(lag + 1)] * centred[^(lag + 1)];
            quiet = Math.Abs(LagProduct(centred, lag)) < threshold * Math.Sqrt(withoutFirst * withoutLast)
                ? quiet + 1
                : 0;
            if (quiet == run)
                return Math.Min(2 * Math.Max(lag + 1 - run, 1), longest);
        }

        return longest;
    }

    private static double LagProduct(double[] centred, int lag) =>
        lag < centred.Length ? Sums.Weighted<double>(centred.AsSpan(lag), centred) : 0;
}
