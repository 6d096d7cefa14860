using MathNet.Numerics.Distributions;

#pragma warning disable IDE0051, IDE0052 // The generated half of the class uses these.

namespace BootstrapStats.Tests;

/// <summary>Runs every example of the manual, on data under the names that the examples use.</summary>
internal static partial class Examples
{
    private static readonly double[] hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
    private static readonly double[] treated = Positive(40, 1), control = Positive(50, 2), speed = Positive(30, 3), returns = [.. Positive(500, 4).Select(x => Math.Log(x))];
    private static readonly double[] distance = [.. speed.Zip(Positive(30, 5), (x, noise) => 3 * x + noise)], series = returns;
    private static readonly double[] education = Positive(200, 6), experience = Positive(200, 7), logWage = [.. education.Zip(Positive(200, 8), (x, noise) => x + noise)];
    private static readonly int[] states = [.. Enumerable.Range(0, 200).Select(row => row % 20)];
    private static readonly Order[] orders = [.. Positive(200, 9).Select((x, row) => new Order(row % 50, row % 2 == 0 ? "north" : "south", (decimal)x))];

    private static async Task<int> Main()
    {
        Directory.SetCurrentDirectory(AppContext.BaseDirectory);
        var all = new List<(string Place, Func<Task> Run)>();
        List(all);
        TextWriter console = Console.Out;
        foreach ((string place, Func<Task> run) in all)
        {
            using var output = new StringWriter { NewLine = "\n" };
            Console.SetOut(output);
            await run();
            if (place.StartsWith("README", StringComparison.Ordinal) && !File.ReadAllText("README.md").ReplaceLineEndings().Contains(output.ToString().ReplaceLineEndings()))
                throw new InvalidOperationException($"The README does not show what {place} prints:\n{output}");
        }

        console.WriteLine($"{all.Count} examples ran.");
        return all.Count > 0 ? 0 : 1;
    }

    static partial void List(List<(string, Func<Task>)> all);

    private static double[] Positive(int count, int seed) => [.. LogNormal.Samples(new Random(seed), 0, 0.5).Take(count)];

    private static IEnumerable<double> ReadLatencies() => LogNormal.Samples(new Random(10), 0, 0.5).Take(20_000);

    private sealed record Order(int Customer, string Region, decimal Revenue);
}
