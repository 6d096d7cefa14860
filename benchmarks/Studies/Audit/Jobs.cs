// The tests compile this file too, and have annotations off.
#nullable enable

using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Makes cells of samples. Sizes go into the name, and a null statistic stands for the mean.</summary>
internal static class Jobs
{
    public static Cell One<T>(
        string name, int n, double truth, Population<T> data, Statistic<T> statistic, DataResampler? scheme = null) =>
        new($"{name}, {n}", n, truth, (random, options) => Bootstrap.Run(data(random, n), statistic, scheme, options));

    public static Cell Two<T>(
        string name, int n, int m, double truth, Population<T> first, Population<T> second, Statistic<T> statistic,
        Contrast contrast = Contrast.Difference) =>
        new($"{name}, {n} and {m}", Math.Min(n, m), truth, (random, options) =>
            Bootstrap.Compare(first(random, n), second(random, m), statistic, contrast, options: options));

    public static Cell Share(string name, int n, double p, Statistic<double>? mean = null) =>
        One(FormattableString.Invariant($"{name} at {p}"), n, p, Events(p), mean ?? Statistic.Mean).As(CellKind.Share);

    public static Cell Shares(
        string name, int n, double p, int m, double q, Contrast contrast, Statistic<double>? mean = null) => Two(
            FormattableString.Invariant($"{name} at {p} and {q}"), n, m,
            contrast switch { Contrast.Difference => p - q, Contrast.Ratio => p / q, _ => p / q - 1 },
            Events(p), Events(q), mean ?? Statistic.Mean, contrast)
        .As(contrast == Contrast.Difference ? CellKind.Share : CellKind.ShareRatio);

    public static Cell ClusteredMean(
        string name, Clusters clusters, double correlation, Statistic<double>? mean = null) =>
        Clustered(name, clusters, 0, random => clusters.Normals(random, correlation), mean);

    public static Cell ClusteredShare(
        string name, Clusters clusters, double p, double correlation, Statistic<double>? mean = null) =>
        Clustered(
            FormattableString.Invariant($"{name} at {p}"), clusters, p,
            random => clusters.Events(random, p, correlation), mean).As(CellKind.Share);

    private static Cell Clustered(
        string name, Clusters clusters, double truth, Func<Random, double[]> data, Statistic<double>? mean) =>
        new($"{name}, {clusters.Count} clusters", clusters.Count, truth, (random, options) =>
            Bootstrap.Run(data(random), mean ?? Statistic.Mean, Resampler.Cluster(clusters.Labels), options));
}
