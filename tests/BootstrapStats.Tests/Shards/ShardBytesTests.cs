using System.Security.Cryptography;

namespace BootstrapStats.Tests;

/// <summary>Bytes that are no shard, though their hash is right.</summary>
public class ShardBytesTests
{
    private static readonly double[] Data = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];

    public static TheoryData<string> Kinds => ["format1", "format2", "vector", "test"];

    [Theory]
    [InlineData("format1")]
    [InlineData("format2")]
    public void A_stored_shard_is_written_as_it_was_read_and_merges(string kind)
    {
        BootstrapShard shard = BootstrapShard.FromBytes(Bytes(kind));
        shard.ToBytes().Should().Equal(Bytes(kind));
        BootstrapPlan<BootstrapResult> plan = Bootstrap.Plan(Data, Statistic.Mean, options: Seeded(99));
        plan.Merge([shard, plan.RunRange(10, 89)])
            .Replicates.ShouldBeNear(Bootstrap.Run(Data, Statistic.Mean, options: Seeded(99)).Replicates);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_shard_that_is_cut_short_or_runs_on_is_refused(string kind)
    {
        byte[] body = Body(kind);
        for (int length = 0; length < body.Length; length++)
            ShouldBeRefused(body[..length]);
        for (int extra = 1; extra <= 16; extra++)
            ShouldBeRefused([.. body, .. new byte[extra]]);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Damage_at_any_position_is_refused_or_leaves_a_sound_shard(string kind)
    {
        var random = new Random(42);
        byte[] body = Body(kind);
        for (int position = 0; position <= body.Length - sizeof(int); position++)
        {
            foreach (int word in new[] { 0, 1, -1, -2, 1 << 28, int.MaxValue, int.MinValue, random.Next(200) })
            {
                byte[] damaged = [.. body];
                BitConverter.GetBytes(word).CopyTo(damaged, position);
                damaged = Hashed(damaged);
                long before = GC.GetAllocatedBytesForCurrentThread();
                BootstrapShard shard = TryRead(damaged);
                (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(1 << 20);
                if (shard is null)
                    continue;

                // The format holds the number of replicates of the whole run at byte 16.
                Assert.Equal(damaged, shard.ToBytes());
                Assert.InRange(shard.Count, 1, 10);
                Assert.InRange(shard.First, 0, (long)BitConverter.ToInt32(damaged, 16) - shard.Count);
            }
        }
    }

    [Theory]
    [InlineData(4, 0)]
    [InlineData(16, 9)]
    [InlineData(20, 0)]
    [InlineData(20, 3)]
    [InlineData(48, -1)]
    [InlineData(48, 90)]
    [InlineData(48, int.MaxValue)]
    public void A_version_size_width_or_start_that_no_plan_gives_is_refused(int position, int value)
    {
        byte[] body = Body("format1");
        BitConverter.GetBytes(value).CopyTo(body, position);
        ShouldBeRefused(body);
    }

    private static byte[] Bytes(string kind) => kind switch
    {
        "vector" => Bootstrap.Plan(Wages.Fit(), options: Seeded(99)).RunRange(97, 2).ToBytes(),
        "test" => Bootstrap.Plan(o => PermutationTest.Paired(Data, Normals(12), Statistic.Mean, o), Seeded(99))
            .RunRange(3, 5).ToBytes(),
        _ => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Shards", $"{kind}.shard")),
    };

    private static byte[] Body(string kind) => Bytes(kind)[..^SHA256.HashSizeInBytes];

    private static byte[] Hashed(byte[] body) => [.. body, .. SHA256.HashData(body)];

    private static void ShouldBeRefused(byte[] body) =>
        Assert.Throws<InvalidDataException>(() => BootstrapShard.FromBytes(Hashed(body)));

    private static BootstrapShard TryRead(byte[] bytes)
    {
        try
        {
            return BootstrapShard.FromBytes(bytes);
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}
