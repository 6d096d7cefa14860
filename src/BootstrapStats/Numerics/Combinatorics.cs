namespace BootstrapStats;

/// <summary>Counts arrangements, and gives the one of each rank.</summary>
internal static class Combinatorics
{
    private const double Beyond = 1e12;

    /// <summary>n choose k: exact up to 10¹², and above that only known to be larger.</summary>
    public static double Choose(int n, int k)
    {
        if (k > n)
            return 0;
        double count = 1;
        for (int i = 1; i <= Math.Min(k, n - k) && count <= Beyond; i++)
            count = Math.Round(count * (n - i + 1) / i);
        return count;
    }

    public static double Factorial(int n)
    {
        double product = 1;
        for (int i = 2; i <= n && double.IsFinite(product); i++)
            product *= i;
        return product;
    }

    /// <summary>The subset of 0..n−1 of a rank in colexicographic order, ascending.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Subset(long rank, int n, Span<int> members)
    {
        // ways is always (candidate choose size).
        long ways = (long)Choose(n - 1, members.Length);
        for (int size = members.Length, candidate = n - 1; size > 0; size--, candidate--)
        {
            for (; ways > rank; candidate--)
                ways = ways * (candidate - size) / candidate;
            members[size - 1] = candidate;
            rank -= ways;
            ways = candidate > 0 ? ways * size / candidate : 0;
        }
    }

    /// <summary>Rearranges the items. Each rank below n! gives another arrangement.</summary>
    public static void Permute<T>(int rank, Span<T> items)
    {
        for (int i = 0; i < items.Length; i++)
        {
            (rank, int offset) = Math.DivRem(rank, items.Length - i);
            (items[i], items[i + offset]) = (items[i + offset], items[i]);
        }
    }
}
