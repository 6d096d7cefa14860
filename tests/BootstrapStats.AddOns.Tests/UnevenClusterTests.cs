using BootstrapStats.Samples;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Configuration;
using Orleans.Runtime.Placement;
using Orleans.Serialization;

namespace BootstrapStats.Tests;

[Collection("Clusters")]
public class UnevenClusterTests(UnevenCluster cluster) : IClassFixture<UnevenCluster>
{
    private static readonly double[] Data = [.. Enumerable.Range(1, 40).Select(i => Math.Sqrt(i))];
    private static readonly BootstrapOptions Options = new() { Replicates = 39, Seed = 42, MaxDegreeOfParallelism = 1 };

    // The largest is longer than any limit, and most are tiny.
    private static readonly (string Text, double[] Values)[] UnevenRows =
    [
        .. Data.Select((value, row) =>
            (new string('語', row == 7 ? 1_000_000 : row), Enumerable.Repeat(value, row == 9 ? 50_000 : 1).ToArray())),
    ];

    [Fact]
    public async Task Replicates_longer_than_a_message_have_the_local_bits_and_other_calls_go_on()
    {
        BootstrapOptions options = Options with { Replicates = 9 };

        // The gateway with the smallest limit carries everything, so a message over it would break the other calls.
        IClusterClient client = await cluster.Connect(new Loopback(cluster.Loopback.Ports[2..4]));
        Task<VectorResult> run = client.RunBootstrapAsync(UnevenCluster.Wide, Data, options, prepareInterval: false);
        while (await Task.WhenAny(run, Task.Delay(10)) != run)
            (await client.GetGrain<IManagementGrain>(0).GetHosts(onlyActive: true)).Should().HaveCount(3);

        VectorResult spread = await run, local = Bootstrap.Run(Data, UnevenCluster.Multiples, options);
        Assert.Equal(local.SelectMany(part => part.Replicates), spread.SelectMany(part => part.Replicates));
    }

    [Fact]
    public async Task Rows_longer_than_a_message_reach_a_silo_from_a_client_with_a_smaller_limit_still()
    {
        IClusterClient client = await cluster.Connect(cluster.Loopback, builder =>
            builder.Configure<ClientMessagingOptions>(own => own.MaxMessageBodySize = UnevenCluster.SmallestLimit / 2));
        BootstrapResult spread = await client.RunBootstrapAsync(UnevenCluster.Uneven, UnevenRows, Options),
            local = Bootstrap.Run(UnevenRows, UnevenCluster.Size, Options);
        spread.Replicates.Should().Equal(local.Replicates);
        spread.Interval().Should().Be(local.Interval());
    }

    [Fact]
    public async Task An_upload_may_take_any_time_while_it_goes_forward()
    {
        var clock = new SlowNetwork();
        IClusterClient client =
            await cluster.Connect(cluster.Loopback, builder => builder.AddOutgoingGrainCallFilter(clock));
        BootstrapResult spread =
            await ClusterExtensions.RunAsync(client, UnevenCluster.Uneven, UnevenRows, Options, false, clock);
        clock.GetElapsedTime(0).Should().BeGreaterThan(TimeSpan.FromMinutes(30));
        spread.Replicates.Should().Equal(Bootstrap.Run(UnevenRows, UnevenCluster.Size, Options).Replicates);
    }

    [Fact]
    public async Task A_name_and_an_error_longer_than_a_message_are_shortened() =>
        await cluster.Client.Awaiting(own =>
            own.RunBootstrapAsync(UnevenCluster.LongWinded, Data, Options with { Replicates = 999 }))
            .Should().ThrowAsync<BootstrapJobException>().WithMessage("*名名…*FormatException: 誤誤*…");

    [Fact]
    public async Task A_mistyped_job_is_named_though_a_silo_lacks_the_package() =>
        await cluster.Client.Awaiting(own =>
            own.RunBootstrapAsync(BootstrapJob.Create("maen", Statistic.Mean), Data, Options))
            .Should().ThrowAsync<BootstrapJobException>()
            .WithMessage("No silo has a job named 'maen'*mean, uneven, wide*missing*1 of 3 silos*");

    [Fact]
    public async Task A_client_whose_only_gateway_lacks_the_package_is_told_so()
    {
        IClusterClient client = await cluster.Connect(new Loopback(cluster.Loopback.Ports[4..]));
        await client.Awaiting(own => own.RunBootstrapAsync(UnevenCluster.Mean, Data, Options))
            .Should().ThrowAsync<BootstrapJobException>().WithMessage("*gateway*BootstrapStats.Orleans*");
    }

    [Fact]
    public async Task A_type_that_cannot_be_serialized_is_named_wherever_it_is_in_a_row()
    {
        async Task Refused<T>(T row, string type = nameof(Unmarked)) =>
            await cluster.Client.Awaiting(own =>
                own.RunBootstrapAsync(BootstrapJob.Create("any", Statistic.Of<T>(rows => rows.Length)), [row, row]))
                .Should().ThrowAsync<ArgumentException>().WithParameterName("data")
                .WithMessage($"*{type}*[GenerateSerializer]*");
        var part = new Unmarked(1);
        await Refused(part);
        await Refused(("a", part));
        await Refused(new[] { ("a", new[] { part }) });
        await Refused(new List<Unmarked> { part });
        await Refused(new Dictionary<string, List<Unmarked>> { ["a"] = [part] });
        await Refused<object>(part);
        await Refused<(string, UnmarkedValue?)>(("a", new UnmarkedValue(1)), nameof(UnmarkedValue));
    }

    [Fact]
    public async Task The_calls_of_an_earlier_client_give_a_shard_or_say_that_it_does_not_fit()
    {
        IClusterClient client = await cluster.Connect(new Loopback(cluster.Loopback.Ports[..2]));
        byte[] rows = client.ServiceProvider.GetRequiredService<Serializer>().SerializeToArray(Data);
        async Task<RangeReply> Run(string job)
        {
            RequestContext.Set(
                IPlacementDirector.PlacementHintKey, (await client.GetGrain<IManagementGrain>(0).GetHosts()).Keys
                    .Single(silo => silo.Endpoint.Port == cluster.Loopback.Ports[0]));
            IRangeWorker worker = client.GetGrain<IRangeWorker>(Guid.NewGuid());
            await worker.Load(new(job, 42, 39, 1, false, false, false), 0, rows.Length, rows);
            RangeReply reply;
            do
                reply = await worker.Run(0, 39);
            while (reply is { HasRows: true, Shard: null, Error: null });
            return reply;
        }

        BootstrapShard shard = BootstrapShard.FromBytes((await Run("mean")).Shard);
        Bootstrap.Plan(Data, Statistic.Mean, options: Options).Merge([shard])
            .Replicates.Should().Equal(Bootstrap.Run(Data, Statistic.Mean, Options).Replicates);
        (await Run("wide")).Error.Should().Contain("MaxMessageBodySize is 2,000,000");
    }

    private sealed record Unmarked(double Value);

    private readonly record struct UnmarkedValue(double Value);

    /// <summary>A clock on which each piece of an upload takes a minute.</summary>
    private sealed class SlowNetwork : TimeProvider, IOutgoingGrainCallFilter
    {
        private long minutes;

        public override long GetTimestamp() => Interlocked.Read(ref minutes) * 60 * TimestampFrequency;

        public async Task Invoke(IOutgoingGrainCallContext context)
        {
            if (context.MethodName == nameof(IShardWorker.Upload))
            {
                // The pause lets the coordinator look at the clock.
                Interlocked.Increment(ref minutes);
                await Task.Delay(10);
            }

            await context.Invoke();
        }
    }
}
