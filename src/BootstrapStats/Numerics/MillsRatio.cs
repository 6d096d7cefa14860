namespace BootstrapStats;

/// <summary>The normal tail over the normal density, in plain arithmetic so that its bits are the same anywhere.</summary>
internal static class MillsRatio
{
    /// <summary>Beyond it the density is too small for a double.</summary>
    public const int Limit = 37;

    private const int NodesPerUnit = 16;
    private const int Terms = 10;

    private static readonly double[] Series = Tabulate();

    /// <summary>For x from 0 to the limit.</summary>
    [MethodImpl(Simd.Inline)]
    public static double Of(double x)
    {
        int node = (int)(x * NodesPerUnit + 0.5);
        return Sum(Series.AsSpan(node * Terms, Terms), x - (double)node / NodesPerUnit);
    }

    [MethodImpl(Simd.Inline)]
    private static double Sum(ReadOnlySpan<double> series, double step)
    {
        double sum = 0;
        for (int term = series.Length - 1; term >= 0; term--)
            sum = sum * step + series[term];
        return sum;
    }

    // Taylor series from M′ = xM − 1. Walking down from Laplace's continued fraction shrinks every error on the way.
    private static double[] Tabulate()
    {
        (double[] table, double[] series) = (new double[(Limit * NodesPerUnit + 1) * Terms], new double[2 * Terms]);
        double ratio = 0;
        for (int depth = 20; depth >= 0; depth--)
            ratio = Math.Max(depth, 1) / (Limit + ratio);
        for (int node = Limit * NodesPerUnit; node >= 0; node--)
        {
            double x = (double)node / NodesPerUnit;
            (series[0], series[1]) = (ratio, x * ratio - 1);
            for (int term = 2; term < series.Length; term++)
                series[term] = (x * series[term - 1] + series[term - 2]) / term;
            series.AsSpan(0, Terms).CopyTo(table.AsSpan(node * Terms));
            ratio = Sum(series, -1.0 / NodesPerUnit);
        }

        return table;
    }
}
