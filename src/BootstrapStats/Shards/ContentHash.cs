using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace BootstrapStats;

/// <summary>A hash of arrays that is the same in every process. Stored shards hold it, so it never changes.</summary>
internal static class ContentHash
{
    public static ulong Of(params Array[] arrays)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

        // Rows of other types go by their text, which for records and tuples holds their values.
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            Append(hash, arrays);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        return BinaryPrimitives.ReadUInt64LittleEndian(hash.GetCurrentHash());
    }

    private static void Append(IncrementalHash hash, Array array)
    {
        const int Chunk = 1 << 20;
        hash.AppendData(BitConverter.GetBytes(array.Length));
        if (array is double[] numbers)
        {
            for (int done = 0; done < numbers.Length; done += Math.Min(Chunk, numbers.Length - done))
                hash.AppendData(MemoryMarshal.AsBytes(numbers.AsSpan(done, Math.Min(Chunk, numbers.Length - done))));
            return;
        }

        foreach (object? row in array)
        {
            if (row is Array inner)
                Append(hash, inner);
            else
                hash.AppendData(MemoryMarshal.AsBytes($"{row}\n".AsSpan()));
        }
    }
}
