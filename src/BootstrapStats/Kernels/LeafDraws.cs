using System.Numerics;

namespace BootstrapStats;

/// <summary>
/// Draws from up to 1,024 rows, which stay in the nearest cache. Each is kept as twice its position, which is where the
/// row's value and square lie in a table of pairs.
/// </summary>
internal static unsafe class LeafDraws
{
    public const int Rows = 1024;

    private const ulong Mask = 0x07FE07FE07FE07FE;

    /// <summary>Independent draws. A full leaf takes ten bits for each, and rejects none.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Fill(ReplicateRandom random, int rows, Span<ushort> draws)
    {
        for (int count; rows < Rows && (count = Math.Min(draws.Length, ReplicateRandom.BatchSize)) > 0;)
        {
            ReadOnlySpan<int> indices = random.NextBatch(count, rows);
            for (int i = 0; i < indices.Length; i++)
                draws[i] = (ushort)(2 * indices[i]);
            draws = draws[count..];
        }

        for (int count; (count = Math.Min(draws.Length, 4 * ReplicateRandom.WordBatchSize)) > 0; draws = draws[count..])
        {
            fixed (ulong* words = random.NextWords((count + 3) / 4))
            fixed (ushort* target = draws)
            {
                nint i = 0;
                for (; Vector.IsHardwareAccelerated && i + Vector<ushort>.Count <= count; i += Vector<ushort>.Count)
                    (Vector.Load((ushort*)words + i) & new Vector<ushort>(2 * Rows - 2)).Store(target + i);
                for (; i + 4 <= count; i += 4)
                    *(ulong*)(target + i) = words[i >> 2] & Mask;
                for (; i < count; i++)
                    target[i] = (ushort)(((ushort*)words)[i] & Mask);
            }
        }
    }

    /// <summary>Writes each value and then its square.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Tabulate(ReadOnlySpan<double> values, Span<double> pairs)
    {
        fixed (double* x = values, target = pairs[..(2 * values.Length)])
        {
            for (nint i = 0; i < values.Length; i++)
                (target[2 * i], target[2 * i + 1]) = (x[i], x[i] * x[i]);
        }
    }

    /// <summary>The sum of the drawn values, and of their squares.</summary>
    [MethodImpl(Simd.Hot)]
    public static (double Sum, double Squares) Sums(ReadOnlySpan<double> pairs, ReadOnlySpan<ushort> draws)
    {
        double* sums = stackalloc double[2];
        fixed (double* table = pairs)
        fixed (ushort* first = draws)
        {
            if (Simd.Use128)
            {
                Add<Reals128>(table, first, draws.Length, sums);
            }
            else
            {
                Add<Reals64>(table, first, draws.Length, sums);
                Add<Reals64>(table + 1, first, draws.Length, sums + 1);
            }
        }

        return (sums[0], sums[1]);
    }

    /// <summary>The position of the draw of a rank, from 0, by halving.</summary>
    [MethodImpl(Simd.Hot)]
    public static int Select(ReadOnlySpan<ushort> draws, int rank)
    {
        int position = 0;
        for (int step = Rows / 2; step > 0; step /= 2)
            position += CountBelow(draws, position + step) <= rank ? step : 0;
        return position;
    }

    /// <summary>Of fewer than 32,768 draws.</summary>
    [MethodImpl(Simd.Hot)]
    private static int CountBelow(ReadOnlySpan<ushort> draws, int position)
    {
        fixed (ushort* first = draws)
        {
            (int i, int count, Vector<short> below) = (0, 0, default);
            if (Vector.IsHardwareAccelerated)
            {
                for (var limit = new Vector<short>((short)(2 * position)); i
                    + Vector<short>.Count <= draws.Length; i += Vector<short>.Count)
                {
                    below -= Vector.LessThan(Vector.Load((short*)first + i), limit);
                }

                count = Vector.Sum(below);
            }

            for (; i < draws.Length; i++)
                count += first[i] < 2 * position ? 1 : 0;
            return count;
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void Add<T>(double* table, ushort* draw, int count, double* target) where T : struct, IReals<T>
    {
        T a = T.Create(0), b = a, c = a, d = a, e = a, f = a, g = a, h = a;
        ushort* end = draw + count;
        for (; draw + 8 <= end; draw += 8)
        {
            (uint p, uint q, uint r, uint s) = (((uint*)draw)[0], ((uint*)draw)[1], ((uint*)draw)[2], ((uint*)draw)[3]);
            a = T.Add(a, table, (ushort)p);
            b = T.Add(b, table, (nint)(p >> 16));
            c = T.Add(c, table, (ushort)q);
            d = T.Add(d, table, (nint)(q >> 16));
            e = T.Add(e, table, (ushort)r);
            f = T.Add(f, table, (nint)(r >> 16));
            g = T.Add(g, table, (ushort)s);
            h = T.Add(h, table, (nint)(s >> 16));
        }

        for (; draw < end; draw++)
            a = T.Add(a, table, *draw);
        T.Store(a + b + (c + d) + (e + f + (g + h)), target);
    }
}
