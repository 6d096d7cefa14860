using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace BootstrapStats;

/// <summary>A range of the replicates of a <see cref="BootstrapPlan"/>. It holds none of the data.</summary>
public sealed class BootstrapShard
{
    private const uint Magic = 0x44485342;
    private const int Version = 2;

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
        if (MemoryMarshal.Read<int>(bytes[4..]) is var version && version is < 1 or > Version)
        {
            throw new InvalidDataException(Invariant(
                $"The shard has the format version {version}, and this release reads up to {Version}. "
                + $"Use a later release of BootstrapStats."));
        }

        InvalidDataException Damaged() =>
            new("The shard is damaged or cut short. Copy it again, or run its range again.");
        if (!SHA256.HashData(bytes[..^SHA256.HashSizeInBytes]).AsSpan().SequenceEqual(bytes[^SHA256.HashSizeInBytes..]))
            throw Damaged();

        using var reader = new BinaryReader(new MemoryStream(bytes[8..^SHA256.HashSizeInBytes].ToArray()));
        double[]? ReadNumbers() => reader.ReadInt32() is var count && count < 0 ? null
            : count <= (reader.BaseStream.Length - reader.BaseStream.Position) / sizeof(double)
                ? [.. MemoryMarshal.Cast<byte, double>(reader.ReadBytes(count * sizeof(double)))]
            : throw Damaged();
        var identity = new PlanIdentity(
            reader.ReadInt64(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadUInt64(), reader.ReadUInt64(),
            reader.ReadUInt64())
        {
            Probes = version == 1 ? null : ReadNumbers() ?? throw Damaged(),
        };
        return identity.Width > 0
            ? new(identity, reader.ReadInt32(), ReadNumbers() ?? throw Damaged(), ReadNumbers())
            : throw Damaged();
    }

    /// <summary>The shard as bytes, to store or send. Every later release can read them.</summary>
    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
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

        writer.Write(SHA256.HashData(stream.GetBuffer().AsSpan(0, (int)stream.Length)));
        return stream.ToArray();
    }

    /// <summary>The range of its replicates.</summary>
    public override string ToString() => Invariant($"replicates {First} to {First + Count - 1}");
}
