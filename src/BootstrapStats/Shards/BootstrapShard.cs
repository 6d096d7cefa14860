using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace BootstrapStats;

/// <summary>A range of the replicates of a <see cref="BootstrapPlan"/>. It holds none of the data.</summary>
public sealed class BootstrapShard
{
    private const uint Magic = 0x44485342;
    private const int Version = 2;

    /// <summary>The magic number, the version, the identity without its probes, and the first replicate.</summary>
    private const int FixedBytes = 52;

    internal BootstrapShard(PlanIdentity identity, int first, double[] values, double[]? extras) =>
        (Identity, First, Values, Extras) = (identity, first, values, extras);

    /// <summary>The number of its first replicate, counted from 0.</summary>
    public int First { get; }

    /// <summary>How many replicates it holds.</summary>
    public int Count => Values.Length / Identity.Width;

    internal PlanIdentity Identity { get; }

    internal double[] Values { get; }

    /// <summary>Its share of the pass that the default interval needs.</summary>
    internal double[]? Extras { get; }

    /// <summary>Reads a shard that <see cref="ToBytes"/> wrote, in this release or an earlier one.</summary>
    /// <param name="bytes">All of its bytes.</param>
    /// <exception cref="InvalidDataException">
    /// The bytes are damaged, are not a shard, or come from a later release.
    /// </exception>
    public static BootstrapShard FromBytes(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < 8 + SHA256.HashSizeInBytes || MemoryMarshal.Read<uint>(bytes) != Magic)
            throw new InvalidDataException("These bytes are not a shard. Pass all that BootstrapShard.ToBytes gave.");
        int version = MemoryMarshal.Read<int>(bytes[4..]);
        if (version > Version)
        {
            throw new InvalidDataException(Invariant(
                $"The shard has the format version {version}, and this release reads up to {Version}. "
                + $"Use a later release of BootstrapStats."));
        }

        if (version < 1 || !bytes.EndsWith(SHA256.HashData(bytes[..^SHA256.HashSizeInBytes])))
            throw Damaged();

        // A hash shows that the bytes are those that were written, not that they were written well.
        ReadOnlySpan<byte> rest = bytes[8..^SHA256.HashSizeInBytes];
        var identity = new PlanIdentity(
            Read<long>(ref rest), Read<int>(ref rest), Read<int>(ref rest), Read<ulong>(ref rest),
            Read<ulong>(ref rest), Read<ulong>(ref rest))
        {
            Probes = version == 1 ? null : ReadNumbers(ref rest) ?? throw Damaged(),
        };
        var shard = new BootstrapShard(
            identity, Read<int>(ref rest), ReadNumbers(ref rest) ?? throw Damaged(), ReadNumbers(ref rest));
        return rest.IsEmpty && shard.IsWellFormed() ? shard : throw Damaged();
    }

    /// <summary>The shard as bytes, to store or send. Every later release can read them.</summary>
    /// <exception cref="InvalidOperationException">They would be more than an array can hold, about 2 GB.</exception>
    public byte[] ToBytes()
    {
        static long SizeOf(double[]? numbers) => sizeof(int) + (long)sizeof(double) * (numbers?.Length ?? 0);
        long size = FixedBytes + (Identity.Probes is null ? 0 : SizeOf(Identity.Probes)) + SizeOf(Values)
            + SizeOf(Extras) + SHA256.HashSizeInBytes;
        byte[] bytes = size <= Array.MaxLength ? new byte[size] : throw new InvalidOperationException(Invariant(
            $"The shard of {this} takes {size:N0} bytes, and an array holds 2 GB. Run shorter ranges."));
        using var writer = new BinaryWriter(new MemoryStream(bytes));
        void WriteNumbers(double[]? numbers)
        {
            writer.Write(numbers?.Length ?? -1);
            writer.Write(MemoryMarshal.AsBytes(numbers.AsSpan()));
        }

        writer.Write(Magic);
        writer.Write(Identity.Probes is null ? 1 : Version);
        writer.Write(Identity.Seed);
        writer.Write(Identity.Total);
        writer.Write(Identity.Width);
        writer.Write(MemoryMarshal.AsBytes<ulong>([Identity.Data, Identity.Scheme, Identity.Statistic]));
        if (Identity.Probes is not null)
            WriteNumbers(Identity.Probes);
        writer.Write(First);
        WriteNumbers(Values);
        WriteNumbers(Extras);

        writer.Write(SHA256.HashData(bytes.AsSpan(..^SHA256.HashSizeInBytes)));
        return bytes;
    }

    /// <summary>The range of its replicates.</summary>
    public override string ToString() => Invariant($"replicates {First} to {First + Count - 1}");

    private static InvalidDataException Damaged() =>
        new("The shard is damaged or cut short. Copy it again, or run its range again.");

    /// <summary>Takes values off the front, so that no count is believed beyond the bytes that are there.</summary>
    private static ReadOnlySpan<T> Take<T>(ref ReadOnlySpan<byte> rest, int count) where T : struct
    {
        ReadOnlySpan<T> all = MemoryMarshal.Cast<byte, T>(rest);
        ReadOnlySpan<T> taken = count >= 0 && count <= all.Length ? all[..count] : throw Damaged();
        rest = rest[MemoryMarshal.AsBytes(taken).Length..];
        return taken;
    }

    private static T Read<T>(ref ReadOnlySpan<byte> rest) where T : struct => Take<T>(ref rest, 1)[0];

    private static double[]? ReadNumbers(ref ReadOnlySpan<byte> rest) =>
        Read<int>(ref rest) is var count && count == -1 ? null : Take<double>(ref rest, count).ToArray();

    private bool IsWellFormed() => Identity.IsWellFormed
        && Values.Length % Identity.Width == 0 && (Extras?.Length ?? 0) % Identity.Width == 0
        && First >= 0 && Count >= 1 && (long)First + Count <= Identity.Total;
}
