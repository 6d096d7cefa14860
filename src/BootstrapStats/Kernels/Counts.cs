using System.Numerics;
using System.Runtime.Intrinsics;

namespace BootstrapStats;

/// <summary>How often each row was drawn, in bytes so that the table stays in cache. A count wraps at 256.</summary>
internal static unsafe class Counts
{
    // Each 16-bit lane takes two bytes a vector, so it holds 128 vectors without overflow.
    private const int VectorsPerFlush = 128;

    /// <summary>Adds one to the count at each index. The indices must be in range: they are not checked.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Add(Span<byte> counts, ReadOnlySpan<int> indices)
    {
        fixed (byte* count = counts)
        fixed (int* start = indices)
        {
            ulong* pair = (ulong*)start, end = pair + indices.Length / 4 * 2;
            for (; pair < end; pair += 2)
            {
                ulong first = pair[0], second = pair[1];
                count[(uint)first]++;
                count[first >> 32]++;
                count[(uint)second]++;
                count[second >> 32]++;
            }

            for (int* index = (int*)pair; index < start + indices.Length; index++)
                count[*index]++;
        }
    }

    /// <summary>Whether no count has wrapped, given the number of draws.</summary>
    public static bool AreComplete(ReadOnlySpan<byte> counts, int draws) =>
        draws <= byte.MaxValue || Total(counts) == draws;

    public static int Total(ReadOnlySpan<byte> counts) => Total(counts, counts);

    /// <summary>The sum of the counts, each ANDed with its mask: 255 takes a count and 0 leaves it out.</summary>
    [MethodImpl(Simd.Hot)]
    public static int Total(ReadOnlySpan<byte> counts, ReadOnlySpan<byte> masks)
    {
        fixed (byte* count = counts, mask = masks[..counts.Length])
        {
            int total = 0, i = 0, width = Vector<byte>.Count;
            while (Vector.IsHardwareAccelerated && counts.Length - i >= width)
            {
                Vector<ushort> sums = default, lowByte = new(byte.MaxValue);
                for (int vectors = Math.Min(VectorsPerFlush, (counts.Length - i) / width); vectors > 0;
                    vectors--, i += width)
                {
                    var pairs = Vector.AsVectorUInt16(Vector.Load(count + i) & Vector.Load(mask + i));
                    sums += (pairs & lowByte) + (pairs >> 8);
                }

                Vector.Widen(sums, out Vector<uint> low, out Vector<uint> high);
                total += (int)Vector.Sum(low + high);
            }

            for (; i < counts.Length; i++)
                total += count[i] & mask[i];
            return total;
        }
    }

    /// <summary>Turns marks of 1 into 0, and 0 into 1. The target may be the source.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Complement(ReadOnlySpan<byte> marks, Span<byte> target)
    {
        int i = 0;
        for (; Vector.IsHardwareAccelerated && i + Vector<byte>.Count <= marks.Length; i += Vector<byte>.Count)
            (new Vector<byte>(marks[i..]) ^ Vector<byte>.One).CopyTo(target[i..]);
        for (; i < marks.Length; i++)
            target[i] = (byte)(marks[i] ^ 1);
    }

    /// <summary>
    /// Writes each value as often as its count says. The counts must add up to the length of the target.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static void WriteOut(ReadOnlySpan<double> values, ReadOnlySpan<double> counts, Span<double> target)
    {
        // Four copies whatever the count, which the next values overwrite, spare the mispredicted branches.
        const int Copies = 4;
        nint cell = 0, place = 0;
        fixed (double* x = values, count = counts[..values.Length], y = target)
        {
            for (nint last = target.Length - Copies; cell < values.Length && place <= last; cell++)
            {
                nint own = double.ConvertToIntegerNative<int>(count[cell]);
                Vector256.Create(x[cell]).Store(y + place);
                for (nint copy = Copies; copy < own && place + copy < target.Length; copy++)
                    y[place + copy] = x[cell];
                place += own;
            }
        }

        for (; cell < values.Length; place += (int)counts[(int)cell++])
            target.Slice((int)place, (int)counts[(int)cell]).Fill(values[(int)cell]);
    }

    /// <summary>Adds one to the cell of each row. Rows and cells must be in range: they are not checked.</summary>
    [MethodImpl(Simd.Hot)]
    public static void AddToCells(Span<double> cells, ReadOnlySpan<int> cellOf, ReadOnlySpan<int> rows)
    {
        fixed (double* cell = cells)
        fixed (int* map = cellOf, start = rows)
        {
            uint* of = (uint*)map, row = (uint*)start, end = row + rows.Length;
            for (; row + 4 <= end; row += 4)
            {
                nuint a = of[row[0]], b = of[row[1]], c = of[row[2]], d = of[row[3]];
                cell[a]++;
                cell[b]++;
                cell[c]++;
                cell[d]++;
            }

            for (; row < end; row++)
            {
                cell[of[*row]]++;
            }
        }
    }
}
