using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BootstrapStats;

/// <summary>
/// Reads through lists of indices, which must be in range: they are not checked. The loads are scalar on every
/// path, because hardware gathers are no faster on most processors.
/// </summary>
internal static unsafe class Gather
{
    [MethodImpl(Simd.Hot)]
    public static void Copy<T>(ReadOnlySpan<T> source, ReadOnlySpan<int> indices, Span<T> target)
    {
        ref T from = ref MemoryMarshal.GetReference(source);
        ref T to = ref MemoryMarshal.GetReference(target[..indices.Length]);
        fixed (int* start = indices)
        {
            uint* index = (uint*)start;
            nint i = 0;
            for (; i + 4 <= indices.Length; i += 4)
            {
                Unsafe.Add(ref to, i) = Unsafe.Add(ref from, index[i]);
                Unsafe.Add(ref to, i + 1) = Unsafe.Add(ref from, index[i + 1]);
                Unsafe.Add(ref to, i + 2) = Unsafe.Add(ref from, index[i + 2]);
                Unsafe.Add(ref to, i + 3) = Unsafe.Add(ref from, index[i + 3]);
            }

            for (; i < indices.Length; i++)
                Unsafe.Add(ref to, i) = Unsafe.Add(ref from, index[i]);
        }
    }

    [MethodImpl(Simd.Hot)]
    public static double Sum(ReadOnlySpan<double> values, ReadOnlySpan<int> indices)
    {
        fixed (double* x = values)
        fixed (int* start = indices)
        {
            double a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
            uint* index = (uint*)start, end = index + indices.Length;
            for (; index + 8 <= end; index += 8)
            {
                a += x[index[0]];
                b += x[index[1]];
                c += x[index[2]];
                d += x[index[3]];
                e += x[index[4]];
                f += x[index[5]];
                g += x[index[6]];
                h += x[index[7]];
            }

            for (; index < end; index++)
                a += x[*index];
            return a + b + (c + d) + (e + f + (g + h));
        }
    }

    /// <summary>The sum has the bits of <see cref="Sum"/>, and the squares cost little more than its loads.</summary>
    [MethodImpl(Simd.Hot)]
    public static (double Sum, double Squares) SumAndSquares(ReadOnlySpan<double> values, ReadOnlySpan<int> indices)
    {
        if (!Simd.Use128)
            return (Sum(values, indices), Squares(values, indices));
        fixed (double* x = values)
        fixed (int* start = indices)
        {
            Vector128<double> ab = default, cd = default, ef = default, gh = default, low = default, high = default;
            uint* index = (uint*)start, end = index + indices.Length;
            for (; index + 8 <= end; index += 8)
            {
                Vector128<double> p = Pair(x, index), q = Pair(x, index + 2), r = Pair(x, index + 4),
                    s = Pair(x, index + 6);
                ab += p;
                cd += q;
                ef += r;
                gh += s;
                low += p * p + q * q;
                high += r * r + s * s;
            }

            double a = ab[0], squares = low[0] + low[1] + (high[0] + high[1]);
            for (; index < end; index++)
                (a, squares) = (a + x[*index], squares + x[*index] * x[*index]);
            return (a + ab[1] + (cd[0] + cd[1]) + (ef[0] + ef[1] + (gh[0] + gh[1])), squares);
        }
    }

    /// <summary>Σ (x[start + length] − x[start]).</summary>
    [MethodImpl(Simd.Hot)]
    public static double SumOfRises(ReadOnlySpan<double> values, ReadOnlySpan<int> starts, ReadOnlySpan<int> lengths)
    {
        fixed (double* x = values)
        fixed (int* firstStart = starts, firstLength = lengths[..starts.Length])
        {
            double a = 0, b = 0;
            uint* start = (uint*)firstStart, length = (uint*)firstLength, end = start + starts.Length;
            for (; start + 2 <= end; start += 2, length += 2)
            {
                a += x[start[0] + length[0]] - x[start[0]];
                b += x[start[1] + length[1]] - x[start[1]];
            }

            return a + b + (start < end ? x[*start + *length] - x[*start] : 0);
        }
    }

    /// <summary>Lays runs of the source, which wrap at its end, one after another in a target that they fill.</summary>
    [MethodImpl(Simd.Hot)]
    public static void CopyRuns<T>(
        ReadOnlySpan<T> source, ReadOnlySpan<int> starts, ReadOnlySpan<int> lengths, Span<T> target)
    {
        int slack = sizeof(Chunk) / Unsafe.SizeOf<T>() + 1;
        for (int run = 0; run < starts.Length; target = target[lengths[run++]..])
        {
            int length = lengths[run], before = source.Length - starts[run];

            // Whole chunks spare a short run of random length its mispredicted branches. The next run overwrites the
            // excess.
            if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>() && length < 8 * slack
                && length + slack <= Math.Min(before, target.Length))
            {
                ref byte from = ref Unsafe.As<T, byte>(ref Unsafe.AsRef(in source[starts[run]])),
                    to = ref Unsafe.As<T, byte>(ref target[0]);
                for (nint done = 0; done < (nint)length * Unsafe.SizeOf<T>(); done += sizeof(Chunk))
                {
                    Unsafe.WriteUnaligned(
                        ref Unsafe.Add(ref to, done), Unsafe.ReadUnaligned<Chunk>(ref Unsafe.Add(ref from, done)));
                }

                continue;
            }

            source.Slice(starts[run], Math.Min(length, before)).CopyTo(target);
            if (before < length)
                source[..(length - before)].CopyTo(target[before..]);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static Vector128<double> Pair(double* x, uint* index)
    {
        (ulong first, ulong second) = (index[0], index[1]);
        return Sse2.IsSupported
            ? Sse2.LoadHigh(Sse2.LoadScalarVector128(x + first), x + second)
            : Vector128.Create(x[first], x[second]);
    }

    /// <summary>The squares of <see cref="SumAndSquares"/>, in the same order.</summary>
    [MethodImpl(Simd.Hot)]
    private static double Squares(ReadOnlySpan<double> values, ReadOnlySpan<int> indices)
    {
        fixed (double* x = values)
        fixed (int* start = indices)
        {
            double a = 0, b = 0, c = 0, d = 0;
            uint* index = (uint*)start, end = index + indices.Length;
            for (; index + 8 <= end; index += 8)
            {
                a += x[index[0]] * x[index[0]] + x[index[2]] * x[index[2]];
                b += x[index[1]] * x[index[1]] + x[index[3]] * x[index[3]];
                c += x[index[4]] * x[index[4]] + x[index[6]] * x[index[6]];
                d += x[index[5]] * x[index[5]] + x[index[7]] * x[index[7]];
            }

            double squares = a + b + (c + d);
            for (; index < end; index++)
                squares += x[*index] * x[*index];
            return squares;
        }
    }

    [InlineArray(32)]
    private struct Chunk
    {
        private ulong first;
    }
}
