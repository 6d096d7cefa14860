using Xunit;

namespace BootstrapStats.Samples;

/// <summary>
/// A gate on real reports of samples/Benchmarks. In your own CI, an earlier step would run the benchmarks of both builds.
/// </summary>
public class PerformanceTests
{
    private static readonly GateResult Gate = PerformanceGate.Compare(
        baseline: Path.Combine(AppContext.BaseDirectory, "benchmarks", "main"),
        candidate: Path.Combine(AppContext.BaseDirectory, "benchmarks", "branch"), margin: 0.03);

    // Your own test would be Assert.True(Gate.Passed, Gate.ToString()). This branch was made slower on purpose.
    [Fact]
    public void The_gate_stops_a_slower_search()
    {
        Assert.False(Gate.Passed, Gate.ToString());
        Assert.Equal("Shop.Orders.Find", Assert.Single(Gate, own => own.Verdict == BenchmarkVerdict.Slower).Name);
    }

    [Fact]
    public void The_checksum_is_as_quick_as_it_was() =>
        Assert.Equal(BenchmarkVerdict.Equivalent, Gate["Shop.Orders.Checksum(rounds: 1000)"].Verdict);
}
