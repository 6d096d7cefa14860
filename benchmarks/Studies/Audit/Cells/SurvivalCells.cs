using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Exponential lifetimes with a mean of 1, censored at a uniform time up to the end of the study.</summary>
internal static class SurvivalCells
{
    private static readonly Clusters Sites = Clusters.Equal(20, 10);

    public static Cell[] All =>
    [
        At(0.7, 30, 3), At(0.7, 100, 3), At(0.02, 50, 3), At(0.1, 200, 3), At(1.8, 100, 2), At(2.5, 300, 4),
        Quantile(0.5, 20, 3), Quantile(0.5, 60, 3), Quantile(0.5, 200, 1), Quantile(0.1, 40, 3), Quantile(0.8, 150, 3),
        Mean(1, 20, 3), Mean(1, 60, 3), Mean(0.1, 50, 3), Mean(0.2, 120, 3), Mean(1.8, 100, 2),
        new("mean survival to 50, 3% cured, 50", 50, 0.03 * 50 + 0.97, (random, options) => Bootstrap.Run(
            Exponentials()(random, 50).Select(life => random.NextDouble() < 0.03 ? (50, false) : (life, true)),
            Statistic.RestrictedMeanSurvival(50),
            options: options)),
        Two("difference at 0.7", 80, 3, Statistic.SurvivalAt(0.7), Math.Exp(-0.35) - Math.Exp(-0.7)),
        Two("ratio at 0.1", 40, 3, Statistic.SurvivalAt(0.1), Math.Exp(0.05), Contrast.Ratio),
        Two("difference of medians", 50, 2.5, Statistic.SurvivalQuantile(0.5), Math.Log(2)),
        Two("ratio of medians", 150, 5, Statistic.SurvivalQuantile(0.5), 2, Contrast.Ratio),
        Two("difference of means to 1", 60, 3, Statistic.RestrictedMeanSurvival(1),
            1 - 2 * Math.Exp(-0.5) + Math.Exp(-1)),
        BySite(Statistic.SurvivalAt(0.7), Math.Exp(-0.7)),
        BySite(Statistic.SurvivalAt(0.05), Math.Exp(-0.05)),
        BySite(Statistic.SurvivalQuantile(0.5), Math.Log(2)),
        BySite(Statistic.RestrictedMeanSurvival(1), 1 - Math.Exp(-1)),
    ];

    private static Cell At(double time, int n, double end) => One(Statistic.SurvivalAt(time), n, end, Math.Exp(-time));

    private static Cell Quantile(double p, int n, double end) =>
        One(Statistic.SurvivalQuantile(p), n, end, -Math.Log(1 - p));

    private static Cell Mean(double time, int n, double end) =>
        One(Statistic.RestrictedMeanSurvival(time), n, end, 1 - Math.Exp(-time));

    private static Cell One(PairedStatistic statistic, int n, double end, double truth) =>
        new(FormattableString.Invariant($"{statistic.Name}, study of {end}, {n}"), n, truth, (random, options) =>
            Bootstrap.Run(Censor(random, Exponentials()(random, n), end), statistic, options: options));

    /// <summary>The first arm lives twice as long.</summary>
    private static Cell Two(
        string name, int n, double end, PairedStatistic statistic, double truth,
            Contrast contrast = Contrast.Difference) =>
        new($"{name}, {n}", n, truth, (random, options) => Bootstrap.Compare(
            Censor(random, Exponentials()(random, n).Select(time => 2 * time), end),
            Censor(random, Exponentials()(random, n), end),
            statistic,
            contrast,
            options: options));

    private static Cell BySite(PairedStatistic statistic, double truth) =>
        new($"{statistic.Name}, 20 sites", 20, truth, (random, options) => Bootstrap.Run(
            Censor(random, Sites.Normals(random, 0.3).Select(z => -Math.Log(Normal.CDF(0, 1, z))), 3),
            statistic,
            Resampler.Cluster(Sites.Labels),
            options));

    private static (double, bool)[] Censor(Random random, IEnumerable<double> lives, double end) =>
        [.. lives.Select(life => end * random.NextDouble() is var exit && exit < life ? (exit, false) : (life, true))];
}
