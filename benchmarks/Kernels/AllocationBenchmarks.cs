using BenchmarkDotNet.Attributes;

namespace BootstrapStats.Benchmarks;

/// <summary>Whole runs. Ten times the replicates should add only their own eight bytes each.</summary>
[MemoryDiagnoser]
public class AllocationBenchmarks
{
    private readonly double[] data = [.. Enumerable.Range(0, 1000).Select(i => Math.Sin(i * i))];

    [Params(999, 9999)]
    public int Replicates { get; set; }

    private BootstrapOptions Options => new() { Replicates = Replicates, Seed = 1, MaxDegreeOfParallelism = 1 };

    [Benchmark]
    public BootstrapResult Mean() => Bootstrap.Run(data, Statistic.Mean, options: Options);

    [Benchmark]
    public BootstrapResult Variance() => Bootstrap.Run(data, Statistic.Variance, options: Options);

    [Benchmark]
    public BootstrapResult Median() => Bootstrap.Run(data, Statistic.Median, options: Options);

    [Benchmark]
    public BootstrapResult Function() => Bootstrap.Run(data, x => x.Average(), options: Options);
}
