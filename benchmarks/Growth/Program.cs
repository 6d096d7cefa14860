// Runs each public call at a usual size and at ten times it, along each dimension that it has, and prints how its time
// and peak memory grow, and how soon it stops when cancelled. The calls are found by reflection.
//   dotnet run -c Release --project benchmarks/Growth -- [part of a name] [Rows=2000] [Width=10] ...
using BootstrapStats.Benchmarks;
using BootstrapStats.Benchmarks.Calls;

// Below these, a ratio is noise.
const double LeastMilliseconds = 3, LeastMegabytes = 2, Steep = 25;
const double Instant = 0.1, LongMilliseconds = 300, PatienceMilliseconds = 20_000;

Dictionary<Dimension, int> usual = new()
{
    [Dimension.Rows] = 2000,
    [Dimension.Width] = 10,
    [Dimension.Groups] = 20,
    [Dimension.Replicates] = 999,
};
foreach (string[] setting in args.Select(own => own.Split('=')).Where(own => own.Length == 2))
    usual[Enum.Parse<Dimension>(setting[0])] = int.Parse(setting[1], null);
string filter = args.FirstOrDefault(own => !own.Contains('=', StringComparison.Ordinal)) ?? "";
Dictionary<Dimension, int> small = new(usual) { [Dimension.Rows] = 100, [Dimension.Width] = 2 };

Console.WriteLine($"Usual sizes: {string.Join(", ", usual.Select(size => $"{size.Key} {size.Value}"))}.");
Console.WriteLine($"A dimension shows the growth in time and in memory. ! marks more than {Steep} times.\n");
Console.WriteLine($"| Call | ms | MB | {string.Join(" | ", usual.Keys)} | Stops in, ms |");
Console.WriteLine("|---|--:|--:|---|---|---|---|--:|");
foreach (Workload workload in ListedWorkloads.All.Concat(FoundWorkloads.All(() => new(small, 1, 0)))
    .Where(own => own.Name.Contains(filter, StringComparison.Ordinal)))
{
    var design = new Design(usual, 1, 0);
    if (Measure(workload, design) is not { } first)
    {
        Console.WriteLine($"| {workload.Name} | refused | | | | | | |");
        continue;
    }

    Cost cost = Measure(workload, new(usual, 1, 0)) ?? first;
    if (cost.Milliseconds < Instant)
        continue;
    double lag = double.NaN;
    string Growth(Dimension dimension)
    {
        Dictionary<Dimension, int> sizes = new(usual) { [dimension] = 10 * usual[dimension] };
        using var patience = new CancellationTokenSource();
        if (Measure(workload, new(sizes, 1, 0) { CancellationToken = patience.Token }, patience) is not { } larger)
            return patience.IsCancellationRequested ? "given up !" : "refused";
        if (larger.Milliseconds > LongMilliseconds)
        {
            using var source = new CancellationTokenSource();
            Func<object?> call = workload.Prepare(new(sizes, 1, 0) { CancellationToken = source.Token });
            lag = double.MaxNumber(lag, Cost.LagOf(call, source, Math.Min(1000, larger.Milliseconds / 4)));
        }

        double time = larger.Milliseconds / Math.Max(LeastMilliseconds, cost.Milliseconds);
        double memory = larger.Megabytes / Math.Max(LeastMegabytes, cost.Megabytes);
        return $"{Math.Max(1, time):F0}, {Math.Max(1, memory):F0}{(Math.Max(time, memory) > Steep ? " !" : "")}";
    }

    string[] cells = [.. usual.Keys.Select(dimension => design.Used.Contains(dimension) ? Growth(dimension) : "")];
    Console.WriteLine(
        $"| {workload.Name} | {cost.Milliseconds:F1} | {cost.Megabytes:F1} | {string.Join(" | ", cells)} | "
        + $"{(double.IsNaN(lag) ? "" : $"{lag:F0}")} |");
}

static Cost? Measure(Workload workload, Design design, CancellationTokenSource? patience = null)
{
    try
    {
        Func<object?> call = workload.Prepare(design);
        patience?.CancelAfter(TimeSpan.FromMilliseconds(PatienceMilliseconds));
        return Cost.Of(call);
    }
    catch (Exception exception) when (PublicCalls.IsRefusal(exception) || exception is OperationCanceledException)
    {
        return null;
    }
}
