using System.Globalization;
using BootstrapStats;
using MathNet.Numerics.Statistics;

// A long run with a progress bar, which Ctrl+C stops. An argument sets the number of replicates.
using var cancellation = new CancellationTokenSource();
Console.CancelKeyPress += (_, key) =>
{
    key.Cancel = true;
    cancellation.Cancel();
};

var random = new Random(1);
double[] data = [.. Enumerable.Range(0, 20_000).Select(_ => random.NextDouble())];
var options = new BootstrapOptions
{
    Replicates = args is [string count] ? int.Parse(count, CultureInfo.InvariantCulture) : 19_999,
    Seed = 42,
    CancellationToken = cancellation.Token,
    Progress = new ProgressBar(),
};

try
{
    Console.WriteLine(Bootstrap.Run(data, x => x.InterquartileRange(), options: options));
    return 0;
}
catch (OperationCanceledException)
{
    Console.WriteLine($"{Environment.NewLine}Stopped.");
    return 130;
}

/// <summary>
/// Reports come in order and one at a time. System.Progress would hand them to the thread pool, which keeps neither.
/// </summary>
internal sealed class ProgressBar : IProgress<BootstrapProgress>
{
    public void Report(BootstrapProgress value) =>
        Console.Write(
            $"\r{value.Stage,-11}[{new string('#', (int)(40 * value.Fraction)),-40}] "
            + $"{value.Fraction:P0}{(value.Completed == value.Total ? Environment.NewLine : "")}");
}
