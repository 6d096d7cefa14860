namespace BootstrapStats.Benchmarks;

/// <summary>What the studies share.</summary>
internal static class Simulation
{
    /// <summary>How often each of several things is true, over seeded samples.</summary>
    public static double[] Rates(int samples, int replicates, Func<Random, BootstrapOptions, bool[]> trial)
    {
        bool[][] outcomes = [.. ParallelEnumerable.Range(0, samples).Select(sample =>
            trial(new MathNet.Numerics.Random.Xoshiro256StarStar(sample, false),
                new() { Replicates = replicates, Seed = sample, MaxDegreeOfParallelism = 1 }))];
        return [.. Enumerable.Range(0, outcomes[0].Length)
            .Select(column => outcomes.Average(outcome => outcome[column] ? 1.0 : 0))];
    }

    /// <summary>
    /// The coverage of several intervals. A sample on which one is refused is left out, and the count of those is
    /// printed.
    /// </summary>
    public static double[] Coverages(
        int samples, int replicates, double truth,
        Func<Random, BootstrapOptions, IEnumerable<ConfidenceInterval>> trial)
    {
        var results = CoverageStudy.Compare(
            trial, truth, samples, new() { Replicates = replicates, Seed = 1, CountExceptionsAsFailures = true });
        if (results[0].FailedCount > 0)
            Console.Error.WriteLine($"({results[0].FailedCount} samples of the next row were refused)");
        return [.. results.Select(result => result.Coverage)];
    }

    public static T[] Sample<T>(int count, Func<T> draw) => [.. Enumerable.Range(0, count).Select(_ => draw())];

    public static void Heading(string title, params string[] columns)
    {
        Console.WriteLine($"{Environment.NewLine}{title}{Environment.NewLine}");
        Row(columns[0], columns[1..]);
        Console.WriteLine("|---|" + string.Concat(columns[1..].Select(_ => "--:|")));
    }

    public static void Row(string label, IEnumerable<string> cells) =>
        Console.WriteLine($"| {label} | {string.Join(" | ", cells)} |");

    public static void Row(string label, IEnumerable<double> rates) => Row(label, rates.Select(rate => $"{rate:.000}"));
}
