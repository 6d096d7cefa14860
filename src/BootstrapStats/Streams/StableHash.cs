using System.Buffers.Binary;
using System.Globalization;

namespace BootstrapStats;

/// <summary>
/// Turns a key into 64 bits that are the same in every process, as GetHashCode's are not. Frozen: see
/// docs/reference/random-streams.md.
/// </summary>
internal static class StableHash
{
    public static Func<TKey, ulong> For<TKey>() => Type.GetTypeCode(typeof(TKey)) switch
    {
        TypeCode.String => key => Of((string)(object)key!),
        TypeCode.Int32 when typeof(TKey) == typeof(int) => key => (ulong)(int)(object)key!,
        TypeCode.Int64 when typeof(TKey) == typeof(long) => key => (ulong)(long)(object)key!,
        TypeCode.UInt64 => key => Convert.ToUInt64(key, CultureInfo.InvariantCulture),
        >= TypeCode.Char and <= TypeCode.Int64 => key => (ulong)Convert.ToInt64(key, CultureInfo.InvariantCulture),
        _ when typeof(TKey) == typeof(Guid) => key => Of((Guid)(object)key!),
        _ => throw new ArgumentException(
            $"The keys are of type {typeof(TKey).Name}, which has no hash that is stable across processes. "
            + $"Use integers, strings or Guids."),
    };

    private static ulong Of(string text)
    {
        ulong hash = 0;
        foreach (char unit in text)
            hash = SplitMix.Output(hash, unit);
        return hash;
    }

    private static ulong Of(Guid guid)
    {
        Span<byte> bytes = stackalloc byte[16];
        guid.TryWriteBytes(bytes, bigEndian: true, out _);
        return SplitMix.Output(
            SplitMix.Output(0, BinaryPrimitives.ReadUInt64BigEndian(bytes)),
            BinaryPrimitives.ReadUInt64BigEndian(bytes[8..]));
    }
}
