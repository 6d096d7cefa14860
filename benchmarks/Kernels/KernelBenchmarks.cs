using BenchmarkDotNet.Attributes;

namespace BootstrapStats.Benchmarks;

/// <summary>The time for one element of each kernel, on a batch that fits the L1 cache.</summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    private const int Count = ReplicateRandom.BatchSize;
    private const int Replicates = 32;

    private readonly ReplicateRandom random = new ReplicateRandom(StreamKey.FromSeed(1)).Start(0);
    private readonly Random plain = new(1);
    private readonly double[] values = [.. Enumerable.Range(0, Count).Select(i => Math.Sin(i))];
    private readonly double[] scratch = new double[Count];
    private readonly byte[] counts = new byte[Count];
    private readonly int[] indices = new int[Count];
    private readonly AlignedBuffer<double> batch = new(Replicates * CountProducts.Stride);
    private readonly AlignedBuffer<double> tile = new(CountProducts.TileColumns * CountProducts.Stride);
    private readonly AlignedBuffer<double> totals = new(Replicates * CountProducts.TileColumns * Simd.Lanes);

    [GlobalSetup]
    public void Setup() => random.NextIndices(indices, Count);

    [Benchmark(OperationsPerInvoke = Count, Baseline = true)]
    public void IndicesFromSystemRandom()
    {
        for (int i = 0; i < Count; i++)
            indices[i] = plain.Next(Count);
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public int Indices() => random.NextBatch(Count, 10_000)[0];

    [Benchmark(OperationsPerInvoke = Count)]
    public double GatherAndSum() => Gather.Sum(values, indices);

    [Benchmark(OperationsPerInvoke = Count)]
    public void GatherAndCopy() => Gather.Copy<double>(values, indices, scratch);

    [Benchmark(OperationsPerInvoke = Count)]
    public void CountIndices() => Counts.Add(counts, indices);

    [Benchmark(OperationsPerInvoke = Count)]
    public double CountsTimesColumn() => Sums.Weighted<byte>(counts, values);

    [Benchmark(OperationsPerInvoke = Replicates * CountProducts.TileColumns * CountProducts.TileRows)]
    public void CountsTimesTile() => CountProducts.Add<double>(
        batch.Span, CountProducts.Stride, tile.Span, CountProducts.TileRows, totals.Span,
        CountProducts.TileColumns * Simd.Lanes);

    [Benchmark(OperationsPerInvoke = Count)]
    public double SelectTail() => Selection.SelectPair(values, 25, scratch).Value;
}
