namespace BootstrapStats.Tests;

public class ShardTests
{
    private static readonly double[] Data = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];

    private static BootstrapPlan<BootstrapResult> Plan(
        double[] data = null, Statistic<double> statistic = null, DataResampler resampler = null, long seed = 42) =>
        Bootstrap.Plan(data ?? Data, statistic ?? Statistic.Mean, resampler, Seeded(99, seed));

    private static BootstrapShard[] Shards(BootstrapPlan plan) =>
        [.. new[] { (50, 49), (0, 1), (1, 49) }.Select(range =>
            BootstrapShard.FromBytes(plan.RunRange(range.Item1, range.Item2).ToBytes()))];

    [Fact]
    public void Merged_ranges_equal_one_run()
    {
        Statistic<double> failing = Statistic.Of<double>(x => x[0] == x[1] ? double.NaN : x.Average());
        foreach (DataResampler resampler in new[]
        {
            Resampler.Iid,
            Resampler.Balanced,
            Resampler.Stationary(),
            Resampler.Smoothed(),
            Resampler.Cluster("aabbccddeeff")
        })
        {
            foreach (Statistic<double> statistic in new[] { Statistic.Mean, Statistic.Median, failing })
            {
                BootstrapResult merged = Plan(Data, statistic, resampler)
                    .Merge(Shards(Plan(Data, statistic, resampler))),
                    whole = Bootstrap.Run(Data, statistic, resampler, Seeded(99));
                merged.Replicates.Should().Equal(whole.Replicates);
                merged.Interval().Should().Be(whole.Interval());
            }
        }

        BootstrapPlan<VectorResult> model = Bootstrap.Plan(Wages.Fit(), options: Seeded(99));
        model.Merge(Shards(model)).ToString("R", null)
            .Should().Be(Bootstrap.Run(Wages.Fit(), options: Seeded(99)).ToString("R", null));
    }

    [Fact]
    public void The_default_interval_of_a_merged_result_calls_the_statistic_no_more()
    {
        int calls = 0;
        BootstrapPlan<BootstrapResult> plan =
            Plan(statistic: Statistic.Of<double>(x => x.Average() + 0 * Interlocked.Increment(ref calls)));
        BootstrapResult result = plan.Merge(Shards(plan));
        calls = 0;
        result.Interval();
        calls.Should().Be(0);
    }

    [Fact]
    public void Shards_that_do_not_belong_together_are_refused_by_name()
    {
        BootstrapShard Half(BootstrapPlan plan) => plan.RunRange(0, 50);
        void Refused(BootstrapShard first, string message, DataResampler resampler = null) =>
            Refuses(
                () => Plan(resampler: resampler).Merge([first, Plan(resampler: resampler).RunRange(50, 49)]), message);
        Refused(Plan().RunRange(0, 60), "*overlap*50 to 59*");
        Refused(Plan().RunRange(0, 40), "*gap*40 to 49*");
        Refused(Half(Plan([.. Data.Reverse()])), "*0 to 49*different data*");
        Refused(Half(Plan(seed: 7)), "*seed 7, not 42*");
        Refused(Half(Plan(resampler: Resampler.Balanced)), "*different scheme*");
        Refused(
            Half(Plan(resampler: Resampler.Cluster("aabbccddeeff"))), "*different scheme*",
            Resampler.Cluster("abcdefabcdef"));
        Refused(Half(Plan(statistic: Statistic.Median)), "*different statistic*");
        Refuses(() => Plan().Merge([Half(Plan())]), "*gap*50 to 98*");
        Refuses(() => Plan().RunRange(90, 10), "count is 10*");
    }

    [Fact]
    public void A_stored_shard_of_format_1_still_merges_and_a_damaged_one_is_refused()
    {
        byte[] stored = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Shards", "format1.shard"));
        Plan().Merge([BootstrapShard.FromBytes(stored), Plan().RunRange(10, 89)])
            .Replicates.ShouldBeNear(Bootstrap.Run(Data, Statistic.Mean, options: Seeded(99)).Replicates);
        Refuses<InvalidDataException>(() => BootstrapShard.FromBytes(stored.AsSpan(..^1)), "*damaged*");
        Refuses<InvalidDataException>(() => BootstrapShard.FromBytes([]), "*not a shard*");
    }

    [Fact]
    public void A_shard_of_format_1_with_another_automatic_length_says_how_to_merge_it()
    {
        var random = new Random(1);
        double[] spells = [.. Enumerable.Range(0, 400).Select(t => (random.NextDouble() - 0.5) * (1 + t / 40 % 2 * 4))];
        BootstrapShard stored = BootstrapShard.FromBytes(Convert.FromBase64String(
            "QlNIRAEAAAABAAAAAAAAAAIAAAABAAAA/pqsjBL9uN0ud4AdNd7P1SPxaqdjzZvYAAAAAAIAAAAY2qYGlwDxP5BCcA52mvE//////"
            + "zacqtub9nl8dirfMTWMtU69/rDMwtfp9FpwlPHN3xpJ"));
        BootstrapResult Merge(DataResampler blocks) =>
            Bootstrap.Plan(spells, Statistic.Variance, blocks, Seeded(2, seed: 1)).Merge([stored]);

        Refuses(() => Merge(Resampler.Stationary()), "*Version 1.0*BlockLength.Optimal*");
        Merge(Resampler.Stationary(BlockLength.Optimal(spells).Stationary)).Replicates.Should().HaveCount(2);
    }
}
