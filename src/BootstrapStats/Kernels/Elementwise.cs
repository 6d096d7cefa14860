using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BootstrapStats;

/// <summary>Work in which elements do not mix, or mix exactly, so that any vector width gives the same bits.</summary>
internal static unsafe class Elementwise
{
    /// <summary>target = (x + shift)·scale. The target may be the source.</summary>
    [MethodImpl(Simd.Hot)]
    public static void ShiftAndScale(ReadOnlySpan<double> values, double shift, double scale, Span<double> target)
    {
        fixed (double* x = values, y = target[..values.Length])
        {
            int i = 0;
            for (int end = VectorEnd(values.Length); i < end; i += Vector<double>.Count)
                ((Vector.Load(x + i) + new Vector<double>(shift)) * scale).Store(y + i);
            for (; i < values.Length; i++)
                y[i] = (x[i] + shift) * scale;
        }
    }

    /// <summary>target += factor·x.</summary>
    [MethodImpl(Simd.Hot)]
    public static void AddScaled(ReadOnlySpan<double> values, double factor, Span<double> target)
    {
        fixed (double* x = values, y = target[..values.Length])
        {
            int i = 0;
            for (int end = VectorEnd(values.Length); i < end; i += Vector<double>.Count)
                (Vector.Load(y + i) + Vector.Load(x + i) * factor).Store(y + i);
            for (; i < values.Length; i++)
                y[i] += x[i] * factor;
        }
    }

    /// <summary>target = a·b. The target may be either source.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Multiply(ReadOnlySpan<double> first, ReadOnlySpan<double> second, Span<double> target)
    {
        fixed (double* a = first, b = second[..first.Length], y = target[..first.Length])
        {
            int i = 0;
            for (int end = VectorEnd(first.Length); i < end; i += Vector<double>.Count)
                (Vector.Load(a + i) * Vector.Load(b + i)).Store(y + i);
            for (; i < first.Length; i++)
                y[i] = a[i] * b[i];
        }
    }

    /// <summary>target = (a − its centre)·its scale, times the same of b.</summary>
    [MethodImpl(Simd.Hot)]
    public static void MultiplyCentred(
        ReadOnlySpan<double> first, (double Centre, double Scale) ofFirst, ReadOnlySpan<double> second,
        (double Centre, double Scale) ofSecond, Span<double> target)
    {
        fixed (double* a = first, b = second[..first.Length], y = target[..first.Length])
        {
            Vector<double> c = new(ofFirst.Centre), s = new(ofFirst.Scale);
            Vector<double> d = new(ofSecond.Centre), t = new(ofSecond.Scale);
            nint i = 0;
            for (nint end = VectorEnd(first.Length); i < end; i += Vector<double>.Count)
                ((Vector.Load(a + i) - c) * s * ((Vector.Load(b + i) - d) * t)).Store(y + i);
            for (; i < first.Length; i++)
                y[i] = (a[i] - c[0]) * s[0] * ((b[i] - d[0]) * t[0]);
        }
    }

    /// <summary>target = w·x².</summary>
    [MethodImpl(Simd.Hot)]
    public static void WeightedSquares(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, Span<double> target)
    {
        fixed (double* w = weights[..values.Length], x = values, y = target[..values.Length])
        {
            int i = 0;
            for (int end = VectorEnd(values.Length); i < end; i += Vector<double>.Count)
                (Vector.Load(w + i) * Vector.Load(x + i) * Vector.Load(x + i)).Store(y + i);
            for (; i < values.Length; i++)
                y[i] = w[i] * x[i] * x[i];
        }
    }

    /// <summary>The least and the greatest of at least one value. NaN if there is one among them.</summary>
    [MethodImpl(Simd.Hot)]
    public static (double Min, double Max) Range(ReadOnlySpan<double> values)
    {
        double min = values[0], max = min;
        fixed (double* x = values)
        {
            int i = 0, end = VectorEnd(values.Length);
            Vector<double> low = new(min), high = low;
            for (; i < end; i += Vector<double>.Count)
                (low, high) = (Min(low, Vector.Load(x + i)), Max(high, Vector.Load(x + i)));
            for (int lane = 0; lane < Vector<double>.Count; lane++)
                (min, max) = (Math.Min(min, low[lane]), Math.Max(max, high[lane]));
            for (; i < values.Length; i++)
                (min, max) = (Math.Min(min, x[i]), Math.Max(max, x[i]));
        }

        return (min, max);
    }

    /// <summary>How many values are less than a limit.</summary>
    [MethodImpl(Simd.Hot)]
    public static int CountBelow(ReadOnlySpan<double> values, double limit)
    {
        fixed (double* x = values)
        {
            int i = 0;
            Vector<long> below = default;
            for (int end = VectorEnd(values.Length); i < end; i += Vector<double>.Count)
                below -= Vector.LessThan(Vector.Load(x + i), new Vector<double>(limit));
            int count = (int)Vector.Sum(below);
            for (; i < values.Length; i++)
                count += x[i] < limit ? 1 : 0;
            return count;
        }
    }

    /// <summary>
    /// Copies the values from low to high, in order, to a target as long as the source. Returns their number.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static int KeepBetween(ReadOnlySpan<double> values, double low, double high, Span<double> target)
    {
        fixed (double* x = values, y = target[..values.Length])
        {
            int i = 0;
            nint kept = 0;
#if NET10_0_OR_GREATER
            for (; Simd.Use512 && i + Simd.Lanes <= values.Length; i += Simd.Lanes)
            {
                var block = Vector512.Load(x + i);
                var inside = Vector512.GreaterThanOrEqual(block, Vector512.Create(low))
                    & Vector512.LessThanOrEqual(block, Vector512.Create(high));
                Avx512F.Compress(block, inside, block).Store(y + kept);
                kept += BitOperations.PopCount(inside.ExtractMostSignificantBits());
            }
#endif

            for (; i < values.Length; i++)
            {
                y[kept] = x[i];
                kept += (x[i] >= low ? 1 : 0) & (x[i] <= high ? 1 : 0);
            }

            return (int)kept;
        }
    }

    /// <summary>The position of the first NaN or infinity, or −1.</summary>
    [MethodImpl(Simd.Hot)]
    public static int IndexOfNonFinite(ReadOnlySpan<double> values)
    {
        fixed (double* x = values)
        {
            int i = 0, end = VectorEnd(values.Length);
            while (i < end
                && Vector.LessThanAll(Vector.Abs(Vector.Load(x + i)), new Vector<double>(double.PositiveInfinity)))
            {
                i += Vector<double>.Count;
            }

            while (i < values.Length && double.IsFinite(x[i]))
                i++;
            return i < values.Length ? i : -1;
        }
    }

    /// <summary>
    /// The power of two that brings a magnitude near 1. Scaling by it is exact, and keeps squares and cubes in range.
    /// </summary>
    public static double UnitScale(double magnitude) =>
        magnitude > 0 && double.IsFinite(magnitude)
            ? Math.ScaleB(1, -Math.Clamp(Math.ILogB(magnitude), -1000, 1000))
            : 1;

    [MethodImpl(Simd.Inline)]
    private static int VectorEnd(int length) => Vector.IsHardwareAccelerated ? length & -Vector<double>.Count : 0;

#if NET10_0_OR_GREATER
    [MethodImpl(Simd.Inline)]
    private static Vector<double> Min(Vector<double> a, Vector<double> b) => Vector.Min(a, b);

    [MethodImpl(Simd.Inline)]
    private static Vector<double> Max(Vector<double> a, Vector<double> b) => Vector.Max(a, b);
#else
    // In .NET 8 on x86, a NaN or two zeros give the second operand. Both orders together keep a NaN, and put −0 below 0.
    [MethodImpl(Simd.Inline)]
    private static Vector<double> Min(Vector<double> a, Vector<double> b) => Vector.Min(a, b) | Vector.Min(b, a);

    [MethodImpl(Simd.Inline)]
    private static Vector<double> Max(Vector<double> a, Vector<double> b)
    {
        Vector<double> sign = new(-0.0);
        return Min(a ^ sign, b ^ sign) ^ sign;
    }
#endif
}
