namespace BootstrapStats;

/// <summary>
/// The shape of some values by their L-moments (Hosking, 1990). A sample that happens to lack its largest values is the
/// one whose interval misses. Its ordinary moments look mild, but these still show the tail.
/// </summary>
/// <param name="Count">How many values were measured, or stand behind those that were.</param>
/// <param name="Skewness">Its size, from 0 to 1: a third for exponential values.</param>
/// <param name="Kurtosis">A sixth for exponential values.</param>
/// <param name="Index">Hill's index of the longer tail, which is above a half where the variance is infinite.</param>
internal sealed record Tail(double Count, double Skewness, double Kurtosis, double Index)
{
    private const int Fewest = 6;
    private const int MostMeasured = 2048;

    /// <summary>Whether a value that many rows share, as zero is in revenue, was left out.</summary>
    public bool LacksAtom { get; init; }

    /// <summary>
    /// Null for a few values, and for counts and ratings, whose ties L-moments would take for a tail.
    /// </summary>
    public static Tail? Of(ValueCounts values)
    {
        ValueCounts rest = WithoutAtom(values);
        if (rest.Total < Fewest)
            return null;
        double[] sorted = rest.Sample(MostMeasured);
        int n = sorted.Length;
        if (WithoutAtom(new(sorted)).Total < n)
            return null;
        Elementwise.ShiftAndScale(sorted, -sorted[n / 2], Elementwise.UnitScale(sorted[^1] / 2 - sorted[0] / 2),
            sorted);
        (_, double skewness, double kurtosis) = Moments(sorted);
        double Rise(int depth) => skewness > 0 ? sorted[^(depth + 1)] - sorted[0] : sorted[^1] - sorted[depth];
        int top = (int)(2 * Math.Sqrt(n));
        double index = Enumerable.Range(0, top).Average(depth => Math.Log(Rise(depth) / Rise(top)));
        return new(rest.Total, Math.Abs(skewness), kurtosis, index) { LacksAtom = rest.Total < values.Total };
    }

    /// <summary>The L-scale, which is σ/√π for normal values, and the signed L-skewness and the L-kurtosis.</summary>
    public static (double Scale, double Skewness, double Kurtosis) Moments(double[] sorted)
    {
        int n = sorted.Length;
        double second = 0, third = 0, fourth = 0;
        for (int i = 0; i < n; i++)
        {
            double p = i / (n - 1.0), q = p * (i - 1) / (n - 2), r = q * (i - 2) / (n - 3);
            second += sorted[i] * (2 * p - 1);
            third += sorted[i] * (6 * q - 6 * p + 1);
            fourth += sorted[i] * (20 * r - 30 * q + 12 * p - 1);
        }

        return (second / n, third / second, fourth / second);
    }

    /// <summary>The values other than one that over a quarter of them share, up to rounding.</summary>
    public static ValueCounts WithoutAtom(ValueCounts values)
    {
        double[] sample = values.Sample(128);
        (double least, double greatest) = Elementwise.Range(values.Values);
        double tolerance = Rounding.Of(Math.Max(-least, greatest)) + 1e-13 * (greatest - least);
        int reach = Math.Max(2, sample.Length / 4);
        for (int i = 0; i + reach < sample.Length; i++)
        {
            if (sample[i + reach] - sample[i] <= tolerance && sample[i] is var atom)
                return values.Where(value => Math.Abs(value - atom) > tolerance);
        }

        return values;
    }
}
