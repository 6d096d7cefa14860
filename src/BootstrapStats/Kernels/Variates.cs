using System.Numerics;
using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>Draws in bulk from a replicate's stream. Frozen: see docs/reference/random-streams.md.</summary>
internal static class Variates
{
    private const int PairsAtOnce = 128;

    private static ReadOnlySpan<ulong> OneBitEach => [1, 2, 4, 8, 16, 32, 64, 128];

    /// <summary>Uniform strictly between 0 and 1.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Uniforms(ReplicateRandom random, Span<double> target)
    {
        for (; !target.IsEmpty; target = target[Math.Min(target.Length, ReplicateRandom.WordBatchSize)..])
        {
            ReadOnlySpan<ulong> words = random.NextWords(Math.Min(target.Length, ReplicateRandom.WordBatchSize));
            int i = 0;

            // The top 52 bits become the fraction of a number between 1 and 2, and the subtraction is exact.
            for (; Vector.IsHardwareAccelerated && i + Vector<ulong>.Count <= words.Length; i += Vector<ulong>.Count)
            {
                ((Vector.AsVectorDouble(new Vector<ulong>(words[i..]) >> 12) | Vector<double>.One)
                    - new Vector<double>(1 - 0.5 / (1L << 52))).CopyTo(target[i..]);
            }

            for (; i < words.Length; i++)
                target[i] = ((long)(words[i] >> 12) + 0.5) * (1.0 / (1L << 52));
        }
    }

    /// <summary>Standard normal, by Marsaglia's polar method.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Normals(ReplicateRandom random, Span<double> target)
    {
        Span<double> points = stackalloc double[2 * PairsAtOnce], radii = stackalloc double[PairsAtOnce],
            logs = stackalloc double[PairsAtOnce];
        while (!target.IsEmpty)
        {
            // No more steps than would be needed if nothing were rejected, so the batch size does not show in the
            // stream.
            int kept = 0;
            foreach (ulong word in random.NextWords(Math.Min(PairsAtOnce, (target.Length + 15) / 16 * Simd.Lanes)))
            {
                double u = ((int)word + 0.5) * (1.0 / (1L << 31)), v = ((int)(word >> 32) + 0.5) * (1.0 / (1L << 31));
                (points[2 * kept], points[2 * kept + 1], radii[kept]) = (u, v, u * u + v * v);
                kept += radii[kept] < 1 ? 1 : 0;
            }

            Logarithm.Of(radii[..kept], logs);
            for (int pair = 0; pair < kept; pair++)
            {
                double factor = Math.Sqrt(-2 * logs[pair] / radii[pair]);
                points[2 * pair] *= factor;
                points[2 * pair + 1] *= factor;
            }

            int count = Math.Min(2 * kept, target.Length);
            points[..count].CopyTo(target);
            target = target[count..];
        }
    }

    /// <summary>1 with the probability threshold/256, else 0.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Marks(ReplicateRandom random, byte threshold, Span<byte> target)
    {
        while (!target.IsEmpty)
        {
            int count = Math.Min(target.Length, 8 * ReplicateRandom.WordBatchSize), i = 0;
            ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(random.NextWords((count + 7) / 8));
            for (; Vector.IsHardwareAccelerated && i + Vector<byte>.Count <= count; i += Vector<byte>.Count)
            {
                (Vector.LessThan(new Vector<byte>(bytes[i..]), new Vector<byte>(threshold)) & Vector<byte>.One).CopyTo(
                    target[i..]);
            }

            for (; i < count; i++)
                target[i] = (byte)(bytes[i] < threshold ? 1 : 0);
            target = target[count..];
        }
    }

    /// <summary>+1 for each set bit and −1 for each clear one, low bit first.</summary>
    [MethodImpl(Simd.Hot)]
    public static void ExpandSigns(ReadOnlySpan<ulong> bits, Span<double> target)
    {
        const ulong MinusOne = 0xBFF0000000000000;
        int i = 0;
        for (Vector<ulong> places = new(OneBitEach);
            Vector.IsHardwareAccelerated && i + Vector<ulong>.Count <= target.Length; i += Vector<ulong>.Count)
        {
            Vector<ulong> isSet = Vector.Equals(new Vector<ulong>(bits[i >> 6] >> i) & places, places);
            Vector.AsVectorDouble((isSet << 63) ^ new Vector<ulong>(MinusOne)).CopyTo(target[i..]);
        }

        for (; i < target.Length; i++)
            target[i] = BitConverter.UInt64BitsToDouble(MinusOne ^ (bits[i >> 6] >> i << 63));
    }

    /// <summary>Moves a uniformly chosen item to each of the first count positions in turn.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Shuffle<T>(ReplicateRandom random, Span<T> items, int count)
    {
        for (int i = 0; i < count; i++)
        {
            int other = i + random.Next(items.Length - i);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }
}
