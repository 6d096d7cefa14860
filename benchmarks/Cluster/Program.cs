using System.Diagnostics;
using BootstrapStats;
using BootstrapStats.Benchmarks;
using BootstrapStats.Samples;

if (args is ["neighbours" or "wide"])
{
    await (args[0] == "wide" ? Neighbours.DuringWideRun() : Neighbours.DuringRuns());
    return;
}

// Two silos of one thread each against a local run on two threads, default interval included.
// The statistic does a fixed amount of arithmetic, so whatever Orleans takes from the cores shows in its time.
static double Churn(double value, long steps)
{
    for (long step = 0; step < steps; step++)
        value = Math.Sqrt(value + 1);
    return value;
}

double[] trials =
    [.. Enumerable.Range(0, 10).Select(_ => Time(() => Task.FromResult<object>(Churn(1, 10_000_000))).Result)];
long steps = (long)(10_000_000 * 0.05 / trials.Min());
var statistic = Statistic.Of<double>(x => x.Average() + Churn(x[0], steps));
var job = BootstrapJob.Create("churn", statistic);
double[] data = [.. Enumerable.Range(1, 50).Select(i => Math.Log(i))];
var options = new BootstrapOptions { Replicates = 999, Seed = 1 };

double local = await Time(() =>
    Task.FromResult<object>(
        Bootstrap.Run(data, statistic, options: options with { MaxDegreeOfParallelism = 2 }).Interval()));
var cluster = Loopback.OnFreePorts();
using var first = await cluster.StartSilo(0, silo => silo.AddBootstrapJob(job));
using var second = await cluster.StartSilo(1, silo => silo.AddBootstrapJob(job));
IClusterClient client = (await cluster.Connect()).Client;
Console.WriteLine($"A statistic of 50 ms, B = 999: {local:F2} s locally");
foreach (string call in new[] { "first", "second" })
{
    double spread = await Time(async () =>
        (await client.RunBootstrapAsync(job, data, options with { MaxDegreeOfParallelism = 1 })).Interval());
    Console.WriteLine($"The {call} call on the cluster: {spread:F2} s, an overhead of {spread / local - 1:P1}");
}

static async Task<double> Time(Func<Task<object>> work)
{
    long start = Stopwatch.GetTimestamp();
    GC.KeepAlive(await work());
    return Stopwatch.GetElapsedTime(start).TotalSeconds;
}
