namespace BootstrapStats;

/// <summary>
/// The arithmetic of an autoregression, whose coefficients are the intercept and then one for each lag.
/// </summary>
internal static class Recursion
{
    /// <summary>
    /// Turns errors into values in place. The first entries, one for each lag, are the values before them.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static void RunInplace(ReadOnlySpan<double> coefficients, Span<double> series)
    {
        for (int t = coefficients.Length - 1; t < series.Length; t++)
        {
            double value = coefficients[0] + series[t];
            for (int lag = coefficients.Length - 1; lag > 0; lag--)
                value += coefficients[lag] * series[t - lag];
            series[t] = value;
        }
    }

    /// <summary>
    /// Whether every root of the companion matrix is smaller than the radius: whether the partial correlations lie
    /// inside ±1.
    /// </summary>
    public static bool HasRootsWithin(ReadOnlySpan<double> coefficients, double radius = 1)
    {
        double[] lags = [.. coefficients[1..]];
        double power = 1;
        foreach (ref double lag in lags.AsSpan())
            lag /= power *= radius;
        for (int last = lags.Length - 1; last >= 0; last--)
        {
            double partial = lags[last], rest = 1 - partial * partial;
            if (!(rest > 0))
                return false;
            for (int i = 0, j = last - 1; i <= j; i++, j--)
                (lags[i], lags[j]) = ((lags[i] + partial * lags[j]) / rest, (lags[j] + partial * lags[i]) / rest);
        }

        return true;
    }

    /// <summary>Enough steps, and from 100 to 12,800, for the starting values to fade to about e⁻⁹.</summary>
    public static int BurnIn(ReadOnlySpan<double> coefficients)
    {
        int steps = 100;
        while (steps < 12_800 && !HasRootsWithin(coefficients, 1 - 9.0 / steps))
            steps *= 2;
        return steps;
    }
}
