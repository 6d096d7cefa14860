using System.Text.Json;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>
/// How often a gate of 20 benchmarks fails an unchanged build, and catches one that doubled, at a margin of 3%. Beside it
/// is the rule of dotnet/performance's ResultsComparer: a Mann-Whitney test at 5% on all the iterations of a benchmark.
/// </summary>
internal static class GateErrors
{
    private const int Benchmarks = 20, Iterations = 15;
    private const double Margin = 0.03;

    public static void Print(int samples)
    {
        Heading(
            $"The gate, {samples} builds", "Benchmarks", "Unchanged fails", "Pooled iterations", "Doubling caught, any",
            "Doubling caught, two-speed", "10% caught, in the last");
        (string Name, int Before, int After, int TwoSpeed, double SlowShare, double SlowFactor)[] cases =
        [
            ("10 launches; in 5, 30% are twice as slow", 10, 10, 5, 0.3, 2),
            ("10 launches; in 5, half are twice as slow", 10, 10, 5, 0.5, 2),
            ("10 launches; in 10, 30% are 1.3 times as slow", 10, 10, 10, 0.3, 1.3),
            ("10 launches; in all 20, 30% are twice as slow", 10, 10, 20, 0.3, 2),
            ("5 launches; in 5, 30% are twice as slow", 5, 5, 5, 0.3, 2),
            ("5 launches against 30; in all 20, half are 1.5 times as slow", 5, 30, 20, 0.5, 1.5),
        ];
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        foreach ((string name, int earlier, int later, int twoSpeed, double slowShare, double slowFactor) in cases)
        {
            Row(name, Rates(samples, 1999, (random, options) =>
            {
                // Launches differ by 2%, and their iterations by 1%.
                double[] Launch(int benchmark, double factor)
                {
                    bool isSlow = benchmark < twoSpeed && random.NextDouble() < slowShare;
                    double time = 100 * factor * LogNormal.Sample(random, 0, 0.02) * (isSlow ? slowFactor : 1);
                    return Sample(Iterations, () => time * LogNormal.Sample(random, 0, 0.01));
                }

                double[][][] Build(int launches, int changed = -1, double factor = 1) => [.. Enumerable.Range(0, Benchmarks)
                    .Select(own => Sample(launches, () => Launch(own, own == changed ? factor : 1)))];
                (double[][][] baseline, double[][][] unchanged) = (Build(earlier), Build(later));
                string before = Write(baseline, Path.Combine(folder.FullName, $"{Environment.CurrentManagedThreadId}.json"));
                GateResult Gate(double[][][] build) =>
                    PerformanceGate.Compare(before, Write(build, before + ".new"), Margin, options: options);
                bool Catches(int changed, double factor) =>
                    Gate(Build(later, changed, factor))[$"B{changed}"].Verdict == BenchmarkVerdict.Slower;
                return
                [
                    !Gate(unchanged).Passed, baseline.Zip(unchanged, PooledIsSlower).Contains(true),
                    Catches(random.Next(Benchmarks), 2), Catches(0, 2),
                    Catches(Benchmarks - 1, 1.1),
                ];
            }));
        }

        folder.Delete(recursive: true);
    }

    private static bool PooledIsSlower(double[][] baseline, double[][] candidate)
    {
        double[] before = [.. baseline.SelectMany(own => own)], after = [.. candidate.SelectMany(own => own)];
        double shift = Margin * before.Average(), n = after.Length, m = before.Length;
        double[] ranks = after.Concat(before.Select(time => time + shift)).Ranks();
        double excess = ranks[..after.Length].Sum() - n * (n + m + 1) / 2;
        return excess / Math.Sqrt(n * m * (n + m + 1) / 12) > Normal.InvCDF(0, 1, 0.95);
    }

    private static string Write(double[][][] build, string path)
    {
        File.WriteAllText(path, JsonSerializer.Serialize(new
        {
            Benchmarks = build.Select((launches, benchmark) => new
            {
                FullName = $"B{benchmark}",
                Measurements = launches.SelectMany((times, launch) => times.Select(time => new
                {
                    IterationMode = "Workload",
                    IterationStage = "Result",
                    LaunchIndex = launch + 1,
                    Operations = 1,
                    Nanoseconds = time,
                })),
            }),
        }));
        return path;
    }
}
