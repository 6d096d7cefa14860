using BootstrapStats.Benchmarks.Calls;

namespace BootstrapStats.Benchmarks;

/// <summary>Something to measure.</summary>
/// <param name="Name">What the table calls it.</param>
/// <param name="Prepare">Does all that comes before the call, and gives the call itself.</param>
internal sealed record Workload(string Name, Func<Design, Func<object?>> Prepare)
{
    /// <summary>The making of a result, and then its printing, which takes its default intervals and tests.</summary>
    public static Workload[] MadeAndPrinted(string name, Func<Design, Func<object>> prepare) =>
        [new(name, prepare), new(name + ": ToString", design => prepare(design)().ToString)];
}
