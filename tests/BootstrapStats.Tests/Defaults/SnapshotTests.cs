using BootstrapStats.Benchmarks.Audit;

namespace BootstrapStats.Tests;

/// <summary>
/// Pins the default interval on a few samples of every cell of the audit, so that any change of a default shows as a
/// diff. That the intervals are right is shown by the audit.
/// </summary>
public class SnapshotTests
{
    private const int Samples = 3;

    [Fact]
    public void The_defaults_are_as_pinned() => PinnedFile.ShouldBe(
        "tests/BootstrapStats.Tests/Defaults/snapshot.txt",
        [.. Trades.Cells.AsParallel().AsOrdered().SelectMany(cell =>
            Enumerable.Range(0, Samples).Select(sample => $"{cell.Name} #{sample}: {Describe(cell, sample)}"))]);

    // Six digits leave room for a platform's last ones.
    private static string Describe(Cell cell, int sample)
    {
        try
        {
            ConfidenceInterval interval = cell.Run(sample).Interval();
            IEnumerable<string> codes = interval.Warnings.Select(warning => $" {warning.Code}").Distinct().Order();
            return FormattableString.Invariant(
                $"[{interval.Lower:G6}, {interval.Upper:G6}] ({interval.MethodName}){string.Concat(codes)}");
        }
        catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException)
        {
            return "refused";
        }
    }
}
