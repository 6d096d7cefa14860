namespace BootstrapStats;

/// <summary>Tells from BenchmarkDotNet's reports whether a change has made any benchmark slower.</summary>
/// <example>
/// <code>
/// GateResult gate = PerformanceGate.Compare(baseline: "benchmarks/main", candidate: "benchmarks/branch", margin: 0.03);
/// Console.WriteLine(gate.Passed ? "No benchmark is surely slower." : gate.ToMarkdown());
/// </code>
/// </example>
public static class PerformanceGate
{
    /// <summary>
    /// Compares each benchmark launch by launch, since the iterations of one process share its code and memory layout.
    /// Run each side with <c>--launchCount 10 --exporters json</c>.
    /// </summary>
    /// <param name="baseline">
    /// A full JSON report of the code as it was, or a folder that holds such reports at any depth. The launches of a
    /// benchmark that is in several of them are put together.
    /// </param>
    /// <param name="candidate">The same for the changed code.</param>
    /// <param name="margin">The largest change in time that does not matter, above 0 and below 1: for 3%, 0.03.</param>
    /// <param name="level">The confidence that no benchmark is wrongly called slower, above 0.5 and below 1.</param>
    /// <param name="options">
    /// The number of replicates, threads and so on. The seed is 0 by default, so the same reports give the same result.
    /// </param>
    /// <exception cref="FileNotFoundException">There is nothing at a path.</exception>
    /// <exception cref="InvalidDataException">A report is brief or broken, or a path holds none.</exception>
    public static GateResult Compare(
        string baseline, string candidate, double margin, double level = 0.95, BootstrapOptions? options = null) =>
        Compare([baseline], [candidate], margin, level, options);

    /// <summary>Compares the benchmarks of several reports or folders on each side.</summary>
    /// <inheritdoc cref="Compare(string, string, double, double, BootstrapOptions)"/>
    public static GateResult Compare(
        IEnumerable<string> baseline, IEnumerable<string> candidate, double margin, double level = 0.95,
        BootstrapOptions? options = null)
    {
        if (margin is not (> 0 and < 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(margin), Invariant($"margin is {margin}, but it must be positive and below 1. For 3%, pass 0.03."));
        }

        if (level is not (> 0.5 and < 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(level), Invariant($"level is {level}, but it must be above 0.5 and below 1. For 95%, pass 0.95."));
        }

        options = (options ?? new()) with { Seed = options?.Seed ?? 0 };
        BenchmarkPair[] pairs = BenchmarkPair.Match(
            ReportFiles.Read(baseline, nameof(baseline), options.CancellationToken),
            ReportFiles.Read(candidate, nameof(candidate), options.CancellationToken));
        return new(pairs, new(pairs, margin, level, options));
    }
}
