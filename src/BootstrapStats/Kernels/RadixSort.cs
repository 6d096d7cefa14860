using System.Numerics;
using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>
/// Sorts finite doubles by the leading bits of the range that they span, again within each crowded bin, and last by
/// insertion. The first round is shared between threads.
/// </summary>
internal static class RadixSort
{
    private const int FirstBits = 10;
    private const int MostBits = 13;
    private const int Few = 24;
    private const int FewestForThreads = 1 << 16;

    /// <summary>A sorted copy, with −0 as 0.</summary>
    public static double[] Sorted(ReadOnlyMemory<double> values)
    {
        double[] sorted = GC.AllocateUninitializedArray<double>(values.Length);
        if (values.IsEmpty)
            return sorted;
        int parts = values.Length < FewestForThreads ? 1 : Math.Min(8, Environment.ProcessorCount);
        ReadOnlySpan<double> Part(int part) => values.Span[
            (int)((long)part * values.Length / parts)..(int)((part + 1L) * values.Length / parts)];
        var ranges = new (double Min, double Max)[parts];
        WorkerThreads.For(parts, part => ranges[part] = Elementwise.Range(Part(part)));
        long least = KeyOf(ranges.Min(range => range.Min));
        int shift = Shift(least, KeyOf(ranges.Max(range => range.Max)), FirstBits), bins = 1 << FirstBits;
        int[][] places = new int[parts][];
        WorkerThreads.For(parts, part => Count(Part(part), least, shift, places[part] = new int[bins]));
        int[] starts = new int[bins + 1];
        for (int bin = 0, next = 0; bin < bins; starts[++bin] = next)
        {
            foreach (int[] own in places)
                (own[bin], next) = (next, next + own[bin]);
        }

        WorkerThreads.For(parts, part =>
            Scatter(Part(part), least, shift, places[part], MemoryMarshal.Cast<double, long>(sorted.AsSpan())));
        int claimed = -1;
        WorkerThreads.For(parts, _ =>
        {
            var spare = new Scratch<long>();
            for (int bin; (bin = Interlocked.Increment(ref claimed)) < bins;)
                Finish(MemoryMarshal.Cast<double, long>(sorted.AsSpan(starts[bin]..starts[bin + 1])), spare);
        });
        return sorted;
    }

    [MethodImpl(Simd.Inline)]
    private static long KeyOf(double value) => Flip(BitConverter.DoubleToInt64Bits(value + 0.0));

    /// <summary>Makes the bits of doubles order as integers do, and back.</summary>
    [MethodImpl(Simd.Inline)]
    private static long Flip(long bits) => bits ^ ((bits >> 63) >>> 1);

    private static int Shift(long least, long greatest, int bits) =>
        Math.Max(0, 64 - BitOperations.LeadingZeroCount((ulong)(greatest - least)) - bits);

    [MethodImpl(Simd.Hot)]
    private static void Count(ReadOnlySpan<double> values, long least, int shift, Span<int> counts)
    {
        foreach (double value in values)
            counts[(int)((KeyOf(value) - least) >>> shift)]++;
    }

    [MethodImpl(Simd.Hot)]
    private static void Scatter(ReadOnlySpan<double> values, long least, int shift, Span<int> places, Span<long> keys)
    {
        foreach (double value in values)
        {
            long key = KeyOf(value);
            keys[places[(int)((key - least) >>> shift)]++] = key;
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void Finish(Span<long> keys, Scratch<long> spare)
    {
        if (keys.Length > Few)
            Spread(keys, spare);
        long largest = long.MinValue;
        for (int i = 0; i < keys.Length; i++)
        {
            // The usual step, a swap of neighbours, takes no branch.
            long key = keys[i], gap = (key < largest ? -1L : 0) & (key ^ largest);
            (key, keys[i]) = (largest ^ gap, largest = key ^ gap);
            int at = i - 1;
            for (; at > 0 && keys[at - 1] > key; at--)
                keys[at] = keys[at - 1];
            if (at >= 0)
                keys[at] = key;
        }

        foreach (ref long key in keys)
            key = Flip(key);
    }

    /// <summary>Leaves every key within a few places of its own.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Spread(Span<long> keys, Scratch<long> spare)
    {
        (long least, long greatest) = (keys[0], keys[0]);
        foreach (long key in keys)
            (least, greatest) = (Math.Min(least, key), Math.Max(greatest, key));
        if (least == greatest)
            return;
        int shift = Shift(least, greatest, Math.Min(MostBits, int.Log2(keys.Length) + 2)), fullest = 0, next = 0;
        Span<int> places = stackalloc int[(int)((greatest - least) >>> shift) + 1];
        places.Clear();
        Span<long> copy = spare.Take(keys.Length);
        keys.CopyTo(copy);
        foreach (long key in copy)
            places[(int)((key - least) >>> shift)]++;
        foreach (ref int place in places)
            (fullest, place, next) = (fullest | (Few - place), next, next + place);
        foreach (long key in copy)
            keys[places[(int)((key - least) >>> shift)]++] = key;
        for (int bin = 0, start = 0; fullest < 0 && bin < places.Length; start = places[bin++])
        {
            if (places[bin] - start > Few)
                Spread(keys[start..places[bin]], spare);
        }
    }
}
