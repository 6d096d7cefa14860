namespace BootstrapStats;

/// <summary>
/// Small symmetric systems, stored by rows that are stride apart, in place and in a fixed order of operations.
/// </summary>
internal static class Cholesky
{
    /// <summary>
    /// Overwrites the lower triangle with L. Returns the first row that keeps no more than the tolerance's share of its
    /// diagonal once the earlier rows are taken out, or −1.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static int FactorInplace(Span<double> matrix, int stride, int size, double tolerance)
    {
        for (int i = 0; i < size; i++)
        {
            if (i % 64 == 63)
                Cancellation.Heed();
            Span<double> row = matrix.Slice(i * stride, i + 1);
            SolveLowerInplace(matrix, stride, row[..i]);
            double pivot = row[i] - Dot(row[..i], row);
            if (!(pivot > tolerance * row[i]))
                return i;
            row[i] = Math.Sqrt(pivot);
        }

        return -1;
    }

    /// <summary>x becomes L⁻¹x.</summary>
    [MethodImpl(Simd.Hot)]
    public static void SolveLowerInplace(ReadOnlySpan<double> factor, int stride, Span<double> x)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = (x[i] - Dot(factor.Slice(i * stride, i), x)) / factor[i * stride + i];
    }

    /// <summary>x becomes (LLᵀ)⁻¹x.</summary>
    [MethodImpl(Simd.Hot)]
    public static void SolveInplace(ReadOnlySpan<double> factor, int stride, Span<double> x)
    {
        SolveLowerInplace(factor, stride, x);
        SolveTransposedInplace(factor, stride, x);
    }

    /// <summary>x becomes L⁻ᵀx.</summary>
    [MethodImpl(Simd.Hot)]
    public static void SolveTransposedInplace(ReadOnlySpan<double> factor, int stride, Span<double> x)
    {
        for (int i = x.Length - 1; i >= 0; i--)
        {
            double solved = x[i] /= factor[i * stride + i];
            for (int j = 0; j < i; j++)
                x[j] -= factor[i * stride + j] * solved;
        }
    }

    /// <summary>xᵀ(LLᵀ)⁻¹x. It overwrites x.</summary>
    public static double QuadraticFormInplace(ReadOnlySpan<double> factor, Span<double> x)
    {
        SolveLowerInplace(factor, x.Length, x);
        return Dot(x, x);
    }

    /// <summary>Σ a·b over the length of a.</summary>
    [MethodImpl(Simd.Inline)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        if (a.Length >= 24)
            return Sums.Weighted(a, b);
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }
}
