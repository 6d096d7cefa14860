using static BootstrapStats.Benchmarks.Audit.Functions;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Harmless jobs, on which a warning is a false alarm.</summary>
internal static class PlainCells
{
    public static Cell[] All =>
    [
        One("mean, normal", 10, 0, Normals(), Mean),
        One("mean, normal", 30, 0, Normals(), Mean),
        One("mean, normal", 10_000, 0, Normals(), Mean).OneIn(5),
        One("mean fn, normal", 30, 0, Normals(), MeanFn),
        One("mean, exponential", 30, 1, Exponentials(), Mean),
        One("mean, exponential", 100, 1, Exponentials(), Mean),
        One("mean, exponential", 1000, 1, Exponentials(), Mean),
        One("mean fn, exponential", 30, 1, Exponentials(), MeanFn),
        One("mean fn, exponential", 1000, 1, Exponentials(), MeanFn).OneIn(4),
        One("mean, Poisson(3.3)", 50, 3.3, Counts(3.3), Mean),
        One("median, normal", 100, 0, Normals(), Median),
        One("variance, normal", 100, 1, Normals(), Variance),
        Two("difference, normal", 40, 60, 1, Normals(1.0, 2.0), Normals(), Mean),
    ];
}
