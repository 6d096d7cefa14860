using BootstrapStats;
using BootstrapStats.Samples;
using MathNet.Numerics.Statistics;
using Microsoft.Extensions.Hosting;

// The Hodges-Lehmann estimate: the median of the means of all pairs, which is slow enough to be worth a cluster.
var statistic = Statistic.Of<double>(
    x => x.SelectMany((a, i) => x.Skip(i).Select(b => (a + b) / 2)).Median(), name: "Hodges-Lehmann");
var job = BootstrapJob.Create("hodges-lehmann", statistic, Resampler.Stationary());

var cluster = Loopback.OnFreePorts();
using IHost first = await cluster.StartSilo(0, silo => silo.AddBootstrapJob(job));
using IHost second = await cluster.StartSilo(1, silo => silo.AddBootstrapJob(job));
(IHost host, IClusterClient client) = await cluster.Connect();

// The yearly flow of the Nile: Cobb (1978), as `Nile` in R's datasets package.
double[] flow = new Csv("nile.csv").Numbers("flow");
var options = new BootstrapOptions { Replicates = 4999, Seed = 42 };
BootstrapResult spread = await client.RunBootstrapAsync(job, flow, options);
BootstrapResult local = Bootstrap.Run(flow, statistic, Resampler.Stationary(), options);

bool isSame = spread.Replicates.SequenceEqual(local.Replicates) && spread.Interval().Equals(local.Interval());
Console.WriteLine(spread);
Console.WriteLine(
    isSame ? "Two silos gave the same bits as a local run." : "The cluster's result differs from the local one.");

await host.StopAsync();
await second.StopAsync();
await first.StopAsync();
return isSame ? 0 : 1;
