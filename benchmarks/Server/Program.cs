using System.Diagnostics;
using BootstrapStats;

// How long other work waits for the thread pool while twelve runs are under way, through RunAsync and through Task.Run.
const int Runs = 12, Rows = 200_000;
var random = new Random(1);
double[] data = [.. Enumerable.Range(0, Rows).Select(_ => -Math.Log(1 - random.NextDouble()))];
BootstrapSummary Work(BootstrapOptions options) => Bootstrap.Run(data, Statistic.Mean, options).Summary();

Console.WriteLine($"{Runs} runs of a mean of {Rows:N0} values, on {Environment.ProcessorCount} processors");
Console.WriteLine("| Through | Longest wait of other work | Median wait | All runs done after |\n|---|--:|--:|--:|");
Measure("`Bootstrap.RunAsync`", seed => Bootstrap.RunAsync(Work, new() { Seed = seed }));
Measure("`Task.Run`", seed => Task.Run(() => Work(new() { Seed = seed })));

static void Measure(string name, Func<int, Task> start)
{
    var clock = Stopwatch.StartNew();
    Task all = Task.WhenAll(Enumerable.Range(0, Runs).Select(start));
    List<Task<double>> probes = [];
    for (; !all.IsCompleted; Thread.Sleep(5))
    {
        long queued = Stopwatch.GetTimestamp();
        probes.Add(Task.Run(() => Stopwatch.GetElapsedTime(queued).TotalMilliseconds));
    }

    all.Wait();
    double[] waits = [.. probes.Select(probe => probe.Result).Order()];
    Console.WriteLine(
        $"| {name} | {waits[^1]:N1} ms | {waits[waits.Length / 2]:N2} ms | {clock.Elapsed.TotalSeconds:F1} s |");
}
