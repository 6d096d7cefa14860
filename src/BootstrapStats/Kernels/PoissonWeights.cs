using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BootstrapStats;

/// <summary>
/// Poisson(1) weights for a strip of 64 replicates of each row. Sixteen bits decide all but 6 in 10,000 of them; those
/// draw again from what the thresholds leave over, so the whole is exact. Frozen: see docs/reference/random-streams.md.
/// </summary>
internal static unsafe class PoissonWeights
{
    public const int Strip = 64;
    public const int WordsPerRow = Strip / 4;

    // The running sums of ⌊65536·e⁻¹/k!⌋ for k = 0..5.
    private const ushort One = 24109, Two = 48218, Three = 60272, Four = 64290, Five = 65294, LeftOver = 65494;

    private static readonly double[] LeftOverEnds = RunningLeftOvers();

    /// <param name="rowKeys">The key of each row.</param>
    /// <param name="strip">Which 64 replicates.</param>
    /// <param name="words">Working space, <see cref="WordsPerRow"/> for each row.</param>
    /// <param name="weights">Receives a strip for each row.</param>
    [MethodImpl(Simd.Hot)]
    public static void Fill(ReadOnlySpan<ulong> rowKeys, int strip, Span<ulong> words, Span<byte> weights)
    {
        Span<ulong> offsets = stackalloc ulong[WordsPerRow];
        for (int word = 0; word < WordsPerRow; word++)
            offsets[word] = (ulong)(strip * WordsPerRow + word + 1) * SplitMix.Gamma;
        words = words[..(rowKeys.Length * WordsPerRow)];
        fixed (ulong* keys = rowKeys, first = offsets, target = words)
        {
            if (Simd.Use512) Hash<Words512>(keys, rowKeys.Length, first, target);
            else if (Simd.Use256) Hash<Words256>(keys, rowKeys.Length, first, target);
            else Hash<Words64>(keys, rowKeys.Length, first, target);
        }

        fixed (ulong* source = words)
        fixed (byte* target = weights[..(rowKeys.Length * Strip)])
        {
            for (int row = 0; (row = Threshold((ushort*)source, target, row, rowKeys.Length)) < rowKeys.Length; row++)
            {
                var draws = new ReadOnlySpan<ushort>((ushort*)source + row * Strip, Strip);
                for (int i = 0; draws[i..].IndexOfAnyInRange(LeftOver, ushort.MaxValue) is var next and >= 0; i++)
                {
                    i += next;
                    target[row * Strip + i] =
                        FromLeftOver(SplitMix.Output(SplitMix.Mix(rowKeys[row]), (ulong)(strip * Strip + i)));
                }
            }
        }
    }

    /// <summary>Adds weight·value over the rows, in their order, to the sum of each replicate of the strip.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Accumulate(ReadOnlySpan<byte> weights, ReadOnlySpan<double> values, Span<double> sums)
    {
        fixed (byte* w = weights[..(values.Length * Strip)])
        fixed (double* x = values, target = sums[..Strip])
        {
            if (Simd.Use512) Accumulate<Reals512>(w, x, values.Length, target);
            else if (Simd.Use256) Accumulate<Reals256>(w, x, values.Length, target);
            else if (Simd.Use128) Accumulate<Reals128>(w, x, values.Length, target);
            else Accumulate<Reals64>(w, x, values.Length, target);
        }
    }

    /// <summary>Adds the weights themselves, of at most 2,048 rows.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Count(ReadOnlySpan<byte> weights, Span<double> sums)
    {
        Span<ushort> counts = stackalloc ushort[Strip];
        fixed (byte* w = weights)
        {
            for (int first = 0; first < Strip; first += Vector<byte>.Count)
            {
                Vector<ushort> low = default, high = default;
                for (byte* row = w + first, end = w + weights.Length; row < end;)
                {
                    // No weight is above 24, so a byte holds eight of them.
                    Vector<byte> some = default;
                    for (byte* stop = row + 8 * Strip < end ? row + 8 * Strip : end; row < stop; row += Strip)
                        some += Vector.Load(row);
                    (low, high) = (low + Vector.WidenLower(some), high + Vector.WidenUpper(some));
                }

                low.CopyTo(counts[first..]);
                high.CopyTo(counts[(first + Vector<ushort>.Count)..]);
            }
        }

        for (int i = 0; i < Strip; i++)
            sums[i] += counts[i];
    }

    [MethodImpl(Simd.Hot)]
    private static void Hash<T>(ulong* keys, int rows, ulong* offsets, ulong* words) where T : struct, IWords<T>
    {
        for (ulong* key = keys; key < keys + rows; key++, words += WordsPerRow)
        {
            for (int word = 0; word < WordsPerRow; word += T.Count)
                T.Store(SplitMix.Mix(T.Create(*key) + T.Load(offsets + word)), words + word);
        }
    }

    /// <summary>
    /// Writes the weights of rows up to and with the next one that has a left-over draw, and returns that row's number.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private static int Threshold(ushort* draws, byte* weights, int row, int rows)
    {
        while (row < rows
            && !(Simd.Use512 && Avx512BW.IsSupported
                ? WideRow(draws + row * Strip, weights + row * Strip)
                : Row(draws + row * Strip, weights + row * Strip)))
        {
            row++;
        }

        return row;
    }

    [MethodImpl(Simd.Inline)]
    private static bool WideRow(ushort* u, byte* w)
    {
        Vector512<ushort> low = Vector512.Load(u), high = Vector512.Load(u + Strip / 2);
        Vector512<byte> interleaved = Avx512BW.PackUnsignedSaturate(Passed(low).AsInt16(), Passed(high).AsInt16());
        Avx512F.PermuteVar8x64(interleaved.AsInt64(), Vector512.Create(0, 2, 4, 6, 1, 3, 5, 7L)).AsByte().Store(w);
        return Vector512.GreaterThanOrEqualAny(Vector512.Max(low, high), Vector512.Create(LeftOver));
    }

    [MethodImpl(Simd.Inline)]
    private static Vector512<ushort> Passed(Vector512<ushort> u) =>
        Next(Next(Next(Next(Next(default, u, One), u, Two), u, Three), u, Four), u, Five);

    [MethodImpl(Simd.Inline)]
    private static Vector512<ushort> Next(Vector512<ushort> count, Vector512<ushort> u, ushort threshold) =>
        Vector512.ConditionalSelect(
            Vector512.GreaterThanOrEqual(u, Vector512.Create(threshold)), count + Vector512<ushort>.One, count);

    [MethodImpl(Simd.Inline)]
    private static bool Row(ushort* u, byte* w)
    {
        if (!Vector.IsHardwareAccelerated)
        {
            int rare = 0;
            for (int i = 0; i < Strip; rare |= LeftOver - 1 - u[i++])
            {
                w[i] = (byte)(-((One - 1 - u[i]) >> 31) - ((Two - 1 - u[i]) >> 31) - ((Three - 1 - u[i]) >> 31)
                    - ((Four - 1 - u[i]) >> 31) - ((Five - 1 - u[i]) >> 31));
            }

            return rare < 0;
        }

        Vector<ushort> largest = default;
        for (int i = 0; i < Strip; i += Vector<byte>.Count)
        {
            Vector<ushort> low = Vector.Load(u + i), high = Vector.Load(u + i + Vector<ushort>.Count);
            Vector.AsVectorByte(Vector.Narrow(Passed(low), Passed(high))).Store(w + i);
            largest = Vector.Max(largest, Vector.Max(low, high));
        }

        return Vector.GreaterThanOrEqualAny(largest, new Vector<ushort>(LeftOver));
    }

    // Signed comparisons, which every instruction set has, after moving the range down by half.
    [MethodImpl(Simd.Inline)]
    private static Vector<short> Passed(Vector<ushort> draws)
    {
        const int Down = 32769;
        Vector<short> u = Vector.AsVectorInt16(draws) ^ new Vector<short>(short.MinValue);
        return -(Vector.GreaterThan(u, new Vector<short>(One - Down))
            + Vector.GreaterThan(u, new Vector<short>(Two - Down))
            + (Vector.GreaterThan(u, new Vector<short>(Three - Down))
                + Vector.GreaterThan(u, new Vector<short>(Four - Down)))
            + Vector.GreaterThan(u, new Vector<short>(Five - Down)));
    }

    [MethodImpl(Simd.Hot)]
    private static byte FromLeftOver(ulong word)
    {
        double draw = (long)(word >> 11) * (1.0 / (1L << 53)) * (65536 - LeftOver);
        return (byte)Elementwise.CountBelow(LeftOverEnds, draw);
    }

    private static double[] RunningLeftOvers()
    {
        double[] ends = new double[24];
        double cells = 65536 / Math.E, total = 0;
        for (int weight = 0; weight < ends.Length; cells /= ++weight)
            ends[weight] = total += weight <= 5 ? cells - Math.Floor(cells) : cells;
        return ends;
    }

    [MethodImpl(Simd.Hot)]
    private static void Accumulate<T>(byte* weights, double* values, int rows, double* sums) where T : struct, IReals<T>
    {
        for (int first = 0; first < Strip; first += 4 * T.Count)
        {
            double* sum = sums + first;
            T a = T.Load(sum), b = T.Load(sum + T.Count), c = T.Load(sum + 2 * T.Count), d = T.Load(sum + 3 * T.Count);
            byte* w = weights + first;
            for (double* value = values; value < values + rows; value++, w += Strip)
            {
                T x = T.Create(*value);
                a += T.Load(w) * x;
                b += T.Load(w + T.Count) * x;
                c += T.Load(w + 2 * T.Count) * x;
                d += T.Load(w + 3 * T.Count) * x;
            }

            T.Store(a, sum);
            T.Store(b, sum + T.Count);
            T.Store(c, sum + 2 * T.Count);
            T.Store(d, sum + 3 * T.Count);
        }
    }
}
