using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace BootstrapStats;

/// <summary>What shards must agree on to belong to one run.</summary>
internal readonly record struct PlanIdentity(long Seed, int Total, int Width, ulong Data, ulong Scheme, ulong Statistic)
{
    public static PlanIdentity Of(Experiment experiment, long seed, int total)
    {
        // One resample from a fixed seed tells apart schemes of one name with other labels, probabilities or generators.
        BoundSample sample = experiment.Samples[0];
        StreamKey probe = StreamKey.FromSeed(0);
        Array resample = sample.Design.MakesValues ? sample.Rows(probe, 0) : sample.Weights(probe, 0);
        double[] rescaling = sample.Design.Rescaling is var (value, error) ? [value, error] : [];
        return new(seed, total, experiment.Width, Hash(sample.Contents), Hash(new[] { sample.Design.Name }, resample, rescaling), Hash(experiment.Names, experiment.Estimates));
    }

    /// <summary>Why a shard with this identity cannot join a plan, or null.</summary>
    public string? Difference(PlanIdentity plan) =>
        Data != plan.Data ? "comes from different data"
        : Seed != plan.Seed ? Invariant($"has the seed {Seed}, not {plan.Seed}")
        : Total != plan.Total ? Invariant($"belongs to a run of {Total} replicates, not {plan.Total}")
        : Scheme != plan.Scheme ? "comes from a different scheme"
        : (Statistic, Width) != (plan.Statistic, plan.Width) ? "comes from a different statistic"
        : null;

    private static ulong Hash(params Array[] arrays)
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
