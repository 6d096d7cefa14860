using static BootstrapStats.Benchmarks.Audit.Functions;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Scores of models: near-perfect accuracy, paired comparisons, and the best of many.</summary>
internal static class EvaluationCells
{
    public static Cell[] All =>
    [
        Share("accuracy", 200, 0.713),
        Share("accuracy", 60, 0.974),
        Share("accuracy fn", 30, 0.91, MeanFn),
        One("paired difference, .11 and .073", 300, 0.037, WinsAndLosses(0.11, 0.073), Mean).As(CellKind.Share),
        One("paired difference, .021 and .004", 100, 0.017, WinsAndLosses(0.021, 0.004), Mean).As(CellKind.Share),
        One("paired difference fn, .05 and .017", 50, 0.033, WinsAndLosses(0.05, 0.017), MeanFn).As(CellKind.Share),
        ClusteredShare("accuracy by topic, unequal", Clusters.Unequal(15, 5, 100), 0.83, 0.1),
        ClusteredShare("accuracy fn by prompt", Clusters.Equal(40, 5), 0.937, 0.3, MeanFn),
        One("F1 fn", 150, 2 * 0.1 * 0.8 / (0.1 + 0.1 * 0.8 + 0.9 * 0.03), Classified(0.1, 0.8, 0.03), F1Fn),
        One("mean squared error", 100, 1, Iid(random => Math.Pow(Gauss(random), 2)), Mean),
        One("test fn of the largest of 20 means", 50, 0, Iid(random => Normals()(random, 20)), LargestMeanFn)
            .As(CellKind.Test).OneIn(2),
    ];

    private static Population<(double, double)> Classified(double positives, double recall, double falseAlarms) =>
        Iid(random =>
        {
            double truth = Flip(random, positives);
            return (truth, Flip(random, truth == 1 ? recall : falseAlarms));
        });
}
