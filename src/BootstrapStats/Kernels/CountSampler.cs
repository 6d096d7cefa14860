namespace BootstrapStats;

/// <summary>
/// Exact binomial and hypergeometric draws of any size, from the SplitMix sequence at a key. They use plain arithmetic
/// alone, so they are the same everywhere. docs/reference/random-streams.md defines them, and they never change.
/// </summary>
internal struct CountSampler(ulong key)
{
    /// <summary>Below this mean, waiting from one event to the next is quicker than rejection.</summary>
    private const double SmallMean = 10;
    private const int FewDraws = 8;

    private static readonly double[] SmallCorrections = Corrections(32);

    private ulong used;

    /// <summary>How many of the draws fall in a part of the whole, when each is put back.</summary>
    [MethodImpl(Simd.Hot)]
    public long Draw(long draws, long part, long whole)
    {
        if (draws == 0)
            return 0;
        long smaller = Math.Min(part, whole - part);
        double p = (double)smaller / whole;
        long events = draws * p < SmallMean ? ByWaiting(draws, p) : ByRejection(draws, p);
        return smaller == part ? events : draws - events;
    }

    /// <summary>
    /// The same when none is put back. Every item is taken with the right probability, and then as many as are too
    /// many, or too few, are drawn in the same way. No step favours an item, so every subset is equally likely.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public long DrawDistinct(long draws, long part, long whole)
    {
        if (part == 0 || part == whole)
            return part == 0 ? 0 : draws;
        if (2 * draws > whole)
            return part - DrawDistinct(whole - draws, part, whole);
        if (draws <= FewDraws)
        {
            long found = 0;
            for (int i = 0; i < draws; i++)
                found += Uniform() * (whole - i) < part - found ? 1 : 0;
            return found;
        }

        long own = Draw(part, draws, whole), all = own + Draw(whole - part, draws, whole);
        return all > draws
            ? own - DrawDistinct(all - draws, own, all)
            : own + DrawDistinct(draws - all, part - own, whole - all);
    }

    /// <summary>ln(1 + x), with all its digits for a small x.</summary>
    [MethodImpl(Simd.Inline)]
    private static double LogOfOnePlus(double x) =>
        1 + x is var sum && sum == 1 ? x : Logarithm.Of(sum) * (x / (sum - 1));

    /// <summary>What Stirling's formula at k + 1 lacks of ln k!.</summary>
    [MethodImpl(Simd.Inline)]
    private static double Correction(double k) => k < SmallCorrections.Length ? SmallCorrections[(int)k] : Series(k);

    [MethodImpl(Simd.Inline)]
    private static double Series(double k) =>
        1 / (k + 1) is var r ? (1.0 / 12 - (1.0 / 360 - r * r / 1260) * (r * r)) * r : 0;

    private static double[] Corrections(int count)
    {
        double[] table = new double[count];
        double next = Series(count);
        for (int k = count; k > 0; k--)
            next = table[k - 1] = next + (k + 0.5) * LogOfOnePlus(1.0 / k) - 1;
        return table;
    }

    [MethodImpl(Simd.Inline)]
    private double Uniform() => ((long)(SplitMix.Output(key, used++) >> 12) + 0.5) * (1.0 / (1L << 52));

    [MethodImpl(Simd.Hot)]
    private long ByWaiting(double trials, double p)
    {
        double perLog = 1 / LogOfOnePlus(-p);
        long events = 0;
        while ((trials -= Math.Floor(Logarithm.Of(Uniform()) * perLog) + 1) >= 0)
            events++;
        return events;
    }

    /// <summary>Hörmann's transformed rejection (1993), with its last test in terms that do not cancel.</summary>
    [MethodImpl(Simd.Hot)]
    private long ByRejection(double n, double p)
    {
        double spread = Math.Sqrt(n * p * (1 - p)), b = 1.15 + 2.53 * spread, a = -0.0873 + 0.0248 * b + 0.01 * p;
        double mode = Math.Floor((n + 1) * p), offset = n * p - mode + 0.5, squeeze = 0.92 - 4.2 / b;
        while (true)
        {
            double u = Uniform() - 0.5, v = Uniform(), edge = 0.5 - Math.Abs(u);
            double step = Math.Floor((2 * a / edge + b) * u + offset), k = mode + step;
            if (k < 0 || k > n)
                continue;
            if (edge >= 0.07 && v <= squeeze)
                return (long)k;
            double logRatio = step * Logarithm.Of(p / (1 - p) * (n - mode + 1) / (mode + 1))
                - (k + 0.5) * LogOfOnePlus(step / (mode + 1)) - (n - k + 0.5) * LogOfOnePlus(-step / (n - mode + 1))
                + (Correction(mode) + Correction(n - mode) - Correction(k) - Correction(n - k));
            if (Logarithm.Of(v * (2.83 + 5.1 / b) * spread / (a / (edge * edge) + b)) <= logRatio)
                return (long)k;
        }
    }
}
