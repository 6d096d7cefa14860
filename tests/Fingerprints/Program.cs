using System.Runtime.InteropServices;
using BootstrapStats.Tests;

// Checks the pinned bits where no test framework runs: in a self-contained program on another runtime or processor.
string[] expected = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "fingerprints.txt"));
string[] actual = [.. FingerprintRuns.Lines(threads: -1)];
foreach (string line in actual.Except(expected))
    Console.WriteLine($"Differs: {line}");
Console.WriteLine(
    $"{actual.Intersect(expected).Count()} of {expected.Length} fingerprints match on "
    + $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.ProcessArchitecture}, "
    + $"with {Environment.ProcessorCount} threads.");
return actual.SequenceEqual(expected) ? 0 : 1;
