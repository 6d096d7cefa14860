using static BootstrapStats.Benchmarks.Audit.Functions;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Counted and binned data.</summary>
internal static class TallyCells
{
    public static Cell[] All =>
    [
        Counted("revenue, 5% buy", 2000, 0.05, Revenue(0.05, 1), Mean),
        Counted("mean, Poisson(0.71)", 30, 0.71, Counts(0.71), Mean),
        Counted("log mean fn, lognormal 1", 100, 0.5, Lognormals(1), LogMeanFn),
        Counted("p99, lognormal 1", 3000, Math.Exp(Z(0.99)), Lognormals(1), Quantile(0.99)).OneIn(2),
        Counted("binned p90, exponential", 20_000, Math.Log(10), Exponentials(), Quantile(0.9), 0.03).OneIn(4),
        Counted("binned median, normal", 500, -2, Normals(-2.0), Median, 0.01),
        new Cell("share at 1.3e-9, 10^9", 1_000_000_000, 1.3e-9, (random, options) =>
            Bootstrap.Run(Trials(random, 1.3), Mean, options: options)).As(CellKind.Share),
        new Cell("share lift, 10^9 and 10^9", 1_000_000_000, 0.5, (random, options) => Bootstrap.Compare(
            Trials(random, 18.3), Trials(random, 12.2), Mean, Contrast.RelativeChange, options: options))
            .As(CellKind.ShareRatio),
    ];

    private static Tally Trials(Random random, double expected) =>
        Tally.Binary((long)Counts(expected)(random, 1)[0], 1_000_000_000);

    private static Cell Counted(
        string name, int n, double truth, Population<double> data, Statistic<double> statistic, double error = 0) =>
        new($"{name}, {n}", n, truth, (random, options) => Bootstrap.Run(
            error > 0 ? Tally.Binned(data(random, n), error) : Tally.Of(data(random, n)), statistic, options: options));
}
