using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace BootstrapStats.Samples;

/// <summary>A cluster of silos on this machine. The first holds the membership table.</summary>
/// <param name="Ports">The silo port and the gateway port of each.</param>
internal sealed record Loopback(int[] Ports)
{
    public static Loopback OnFreePorts(int silos = 2)
    {
        TcpListener[] listeners =
            [.. Enumerable.Range(0, 2 * silos).Select(_ => new TcpListener(IPAddress.Loopback, 0))];
        Array.ForEach(listeners, listener => listener.Start());
        int[] ports = Array.ConvertAll(listeners, listener => ((IPEndPoint)listener.LocalEndpoint).Port);
        Array.ForEach(listeners, listener => listener.Dispose());
        return new(ports);
    }

    public Task<IHost> StartSilo(int number, Action<ISiloBuilder> configure) => new HostBuilder()
        .UseOrleans(silo =>
            configure(
                silo.UseLocalhostClustering(
                    Ports[2 * number], Ports[2 * number + 1], new IPEndPoint(IPAddress.Loopback, Ports[0]))))
        .StartAsync();

    public async Task<(IHost Host, IClusterClient Client)> Connect(Action<IClientBuilder>? configure = null)
    {
        IHost host = await new HostBuilder().UseOrleansClient(client =>
        {
            client.UseLocalhostClustering([.. Ports.Where((_, index) => index % 2 == 1)]);
            configure?.Invoke(client);
        }).StartAsync();
        return (host, host.Services.GetRequiredService<IClusterClient>());
    }
}
