using BootstrapStats.Samples;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Orleans.Configuration;
using Orleans.Serialization.Configuration;

namespace BootstrapStats.Tests;

/// <summary>
/// Three silos in this process, each a gateway: one with the jobs and a message limit of 2 MB, one with a far smaller
/// limit and no job, and one that lacks our assembly.
/// </summary>
public sealed class UnevenCluster : IAsyncLifetime
{
    public const int SmallestLimit = 100_000;

    /// <summary>One replicate alone is longer than the smallest limit, and any shard than 2 MB.</summary>
    public static readonly BootstrapJob<double, VectorResult> Wide = BootstrapJob.Create(
        "wide", (double[] rows, BootstrapOptions options) => Bootstrap.Plan(rows, Multiples, null, options));

    public static readonly BootstrapJob<(string Text, double[] Values), BootstrapResult> Uneven = BootstrapJob.Create(
        "uneven", Statistic.Of<(string Text, double[] Values)>(Size));

    public static readonly BootstrapJob<double, BootstrapResult> Mean = BootstrapJob.Create("mean", Statistic.Mean);

    public static readonly BootstrapJob<double, BootstrapResult> LongWinded = BootstrapJob.Create(
        new string('名', 1_000_000),
        Statistic.Of<double>(x => x[0] == x[1] ? throw new FormatException(new('誤', 1_000_000)) : x[0]));

    private readonly List<IHost> hosts = [];

    public IClusterClient Client { get; private set; }

    internal Loopback Loopback { get; } = Loopback.OnFreePorts(silos: 3);

    public static double[] Multiples(double[] rows)
    {
        double mean = rows.Average();
        return [.. Enumerable.Range(1, 45_000).Select(k => k * mean)];
    }

    public static double Size((string Text, double[] Values)[] rows) =>
        rows.Average(row => row.Text.Length + row.Values[^1]);

    public async Task InitializeAsync()
    {
        hosts.Add(await Loopback.StartSilo(0, silo => Limit(silo, 2_000_000)
            .AddBootstrapJob(Wide).AddBootstrapJob(Uneven).AddBootstrapJob(Mean).AddBootstrapJob(LongWinded)));
        hosts.Add(await Loopback.StartSilo(1, silo => Limit(silo, SmallestLimit)));
        hosts.Add(await Loopback.StartSilo(2, silo =>
        {
            silo.Services.Remove(silo.Services.Single(service =>
                service.ServiceType == typeof(IConfigureOptions<TypeManifestOptions>)
                && service.ImplementationType?.Assembly == typeof(BootstrapJob).Assembly));
        }));
        Client = await Connect(Loopback);
    }

    // Silos that stop one by one take seconds to hand their work over.
    public Task DisposeAsync() => Task.WhenAll(hosts.Select(async host =>
    {
        await host.StopAsync(new CancellationToken(canceled: true))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        host.Dispose();
    }));

    internal async Task<IClusterClient> Connect(Loopback gateways, Action<IClientBuilder> configure = null)
    {
        (IHost host, IClusterClient client) = await gateways.Connect(configure);
        hosts.Add(host);
        return client;
    }

    private static ISiloBuilder Limit(ISiloBuilder silo, int bytes) =>
        silo.Configure<SiloMessagingOptions>(options => options.MaxMessageBodySize = bytes);
}
