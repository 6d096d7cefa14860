using System.Runtime.InteropServices;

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

    [MethodImpl(Simd.Hot)]
    public static (double Sum, double Squares) SumAndSquares(ReadOnlySpan<double> values, ReadOnlySpan<int> indices)
    {
        fixed (double* x = values)
        fixed (int* start = indices)
        {
            double sum = 0, squares = 0;
            uint* index = (uint*)start, end = index + indices.Length;
            for (; index + 4 <= end; index += 4)
            {
                double a = x[index[0]], b = x[index[1]], c = x[index[2]], d = x[index[3]];
                sum += a + b + (c + d);
                squares += a * a + b * b + (c * c + d * d);
            }

            for (; index < end; index++)
            {
                sum += x[*index];
                squares += x[*index] * x[*index];
            }

            return (sum, squares);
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
    public static void CopyRuns<T>(ReadOnlySpan<T> source, ReadOnlySpan<int> starts, ReadOnlySpan<int> lengths, Span<T> target)
    {
        int slack = sizeof(Chunk) / Unsafe.SizeOf<T>() + 1;
        for (int run = 0; run < starts.Length; target = target[lengths[run++]..])
        {
            int length = lengths[run], before = source.Length - starts[run];

            // Whole chunks spare a short run of random length its mispredicted branches. The next run overwrites the excess.
            if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>() && length < 8 * slack && length + slack <= Math.Min(before, target.Length))
            {
                ref byte from = ref Unsafe.As<T, byte>(ref Unsafe.AsRef(in source[starts[run]])), to = ref Unsafe.As<T, byte>(ref target[0]);
                for (nint done = 0; done < (nint)length * Unsafe.SizeOf<T>(); done += sizeof(Chunk))
                    Unsafe.WriteUnaligned(ref Unsafe.Add(ref to, done), Unsafe.ReadUnaligned<Chunk>(ref Unsafe.Add(ref from, done)));
                continue;
            }

            source.Slice(starts[run], Math.Min(length, before)).CopyTo(target);
            if (before < length)
                source[..(length - before)].CopyTo(target[before..]);
        }
    }

    [InlineArray(32)]
    private struct Chunk
    {
        private ulong first;
    }
}
