using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>
/// Many vectors of signs, so that a table of signed sums can serve them all while it is in the nearest cache. Each
/// group of four signs is kept as a byte that is ready to be an offset: eight times their pattern.
/// </summary>
internal sealed class SignBatch(int length)
{
    public const int Capacity = 128;

    /// <summary>The groups in a block. The even ones take its first four bytes, and the odd ones the rest.</summary>
    public const int Groups = 8;

    public const int BlockRows = 4 * Groups;

    /// <summary>Block after block, and within each the vectors in turn.</summary>
    public ulong[] Offsets { get; } = new ulong[(length + 63) / 64 * 2 * Capacity];

    public int Count { get; private set; }

    /// <summary>Where a group's byte lies, from the first of its vector in the first block.</summary>
    [MethodImpl(Simd.Inline)]
    public static int Place(int group) => (group >> 3) * Capacity * Groups + (group & 1) * 4 + ((group >> 1) & 3);

    public void Clear() => Count = 0;

    /// <summary>A set bit is +1 and a clear one −1.</summary>
    [MethodImpl(Simd.Hot)]
    public void Add(ReadOnlySpan<ulong> bits)
    {
        ulong[] offsets = Offsets;
        int at = Count++;
        foreach (ulong block in MemoryMarshal.Cast<ulong, uint>(bits[..((length + 63) / 64)]))
        {
            offsets[at] = (block & 0x0F0F0F0F) << 3 | (block & 0xF0F0F0F0) << 31;
            at += Capacity;
        }
    }
}
