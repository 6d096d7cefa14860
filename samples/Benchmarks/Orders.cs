using System.Globalization;
using BenchmarkDotNet.Attributes;

namespace Shop;

/// <summary>BRANCH=1 stands for a pull request that slows the search for an order, and leaves the rest alone.</summary>
public class Orders
{
    private static readonly bool IsBranch = Environment.GetEnvironmentVariable("BRANCH") == "1";

    private readonly int[] ids = [.. Enumerable.Range(0, 200).Select(order => 7 * order)];
    private readonly string[] prices =
        [.. Enumerable.Range(0, 200).Select(order => (order / 4.0).ToString("F2", CultureInfo.InvariantCulture))];

    [Benchmark]
    public int Find() => ids.Sum(id => IsBranch ? Array.FindIndex(ids, own => own == id) : Array.BinarySearch(ids, id));

    [Benchmark]
    public decimal Parse() => prices.Sum(price => decimal.Parse(price, CultureInfo.InvariantCulture));

    [Benchmark]
    [Arguments(1_000)]
    [Arguments(10_000)]
    public ulong Checksum(int rounds)
    {
        ulong sum = (ulong)ids.Length;
        for (int round = 0; round < rounds; round++)
            sum = (sum ^ (uint)round) * 1_099_511_628_211;
        return sum;
    }
}
