using System.Diagnostics;
using BootstrapStats.Samples;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace BootstrapStats.Benchmarks;

/// <summary>How long another grain's calls take during a run, on a silo whose message limit is 2 MB.</summary>
internal static class Neighbours
{
    private static readonly double[] Data = [.. Enumerable.Range(1, 50).Select(i => Math.Log(i))];

    private static readonly BootstrapJob<double, BootstrapResult> Busy = BootstrapJob.Create(
        "busy", Statistic.Of<double>(x => Enumerable.Range(0, 20_000).Sum(k => Math.Sin(k * x[k % x.Length]))));

    private static readonly BootstrapJob<double, BootstrapResult> Mean = BootstrapJob.Create("mean", Statistic.Mean);

    private static readonly BootstrapJob<double, VectorResult> Wide = BootstrapJob.Create(
        "wide", (double[] rows, BootstrapOptions options) => Bootstrap.Plan(rows, Multiples, null, options));

    public static Task DuringRuns()
    {
        double[] many = [.. Enumerable.Range(0, 20_000_000).Select(i => Math.Sin(i))];
        var options = new BootstrapOptions { Replicates = 4999, Seed = 1 };
        Task Compute(IClusterClient client) => client.RunBootstrapAsync(Busy, Data, options, prepareInterval: false);
        return Measure(
            ("No run", _ => Task.Delay(3000)),
            ("A run on every core", Compute),
            ("Four such runs at once", client => Task.WhenAll(Enumerable.Repeat(client, 4).Select(Compute))),
            ("160 MB of rows", client => client.RunBootstrapAsync(Mean, many, options with { Replicates = 9 })),
            ("45,000 components, B = 499", client =>
                client.RunBootstrapAsync(Wide, Data, options with { Replicates = 499 })));
    }

    /// <summary>The replicates alone take 3.6 GB.</summary>
    public static Task DuringWideRun() => Measure(("45,000 components, B = 9,999", RunWide));

    private static async Task RunWide(IClusterClient client)
    {
        var options = new BootstrapOptions { Seed = 42 };
        VectorResult spread = await client.RunBootstrapAsync(Wide, Data, options);
        BootstrapResult local = Bootstrap.Run(Data, rows => 45_000 * rows.Average(), options);
        if (!spread[^1].Replicates.SequenceEqual(local.Replicates))
            throw new InvalidOperationException("The cluster's replicates differ from the local ones.");
    }

    private static double[] Multiples(double[] rows)
    {
        double mean = rows.Average();
        return [.. Enumerable.Range(1, 45_000).Select(k => k * mean)];
    }

    private static async Task Measure(params (string Name, Func<IClusterClient, Task> Run)[] cases)
    {
        var cluster = Loopback.OnFreePorts(silos: 1);
        using IHost silo = await cluster.StartSilo(0, builder => builder
            .Configure<SiloMessagingOptions>(options => options.MaxMessageBodySize = 2_000_000)
            .AddBootstrapJob(Busy).AddBootstrapJob(Mean).AddBootstrapJob(Wide));
        IClusterClient client = (await cluster.Connect()).Client;
        INeighbour neighbour = client.GetGrain<INeighbour>(0);
        await neighbour.Ping();
        await client.RunBootstrapAsync(Mean, Data);
        Console.WriteLine("| During | Seconds | Median call, ms | 99th percentile | Longest |\n|---|--:|--:|--:|--:|");
        foreach ((string name, Func<IClusterClient, Task> start) in cases)
        {
            List<double> times = [];
            long began = Stopwatch.GetTimestamp();
            Task run = Task.Run(() => start(client));

            // A thread of its own keeps calling even if the pool is starved.
            await Task.Factory.StartNew(
                () =>
                {
                    for (; !run.IsCompleted; Thread.Sleep(10))
                    {
                        long sent = Stopwatch.GetTimestamp();
                        neighbour.Ping().GetAwaiter().GetResult();
                        times.Add(Stopwatch.GetElapsedTime(sent).TotalMilliseconds);
                    }
                },
                default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            await run;
            times.Sort();
            Console.WriteLine(
                $"| {name} | {Stopwatch.GetElapsedTime(began).TotalSeconds:F1} | {times[times.Count / 2]:F1} "
                + $"| {times[times.Count * 99 / 100]:F0} | {times[^1]:F0} |");
        }
    }
}

internal interface INeighbour : IGrainWithIntegerKey
{
    Task Ping();
}

internal sealed class Neighbour : Grain, INeighbour
{
    public Task Ping() => Task.CompletedTask;
}
