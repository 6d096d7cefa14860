using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>The slope of a predictor whose errors have the correlation 0.8 with those of the response.</summary>
internal static class InstrumentCells
{
    public static Cell[] All =>
    [
        Slope("strong, wild", 200, 1, 100, Resampler.Wild()),
        Slope("strong, pairs", 200, 3, 60, Resampler.Pairs),
        Slope("F near 15, wild", 100, 1, 14, Resampler.Wild()),
        Slope("weak, wild", 100, 1, 4, Resampler.Wild()),
        Slope("weak, pairs", 100, 4, 2, Resampler.Pairs),
        Slope("irrelevant, wild", 100, 2, 0, Resampler.Wild()),
        Clustered("strong, wild cluster", 1, labels => Resampler.WildCluster(labels)),
        Clustered("weak, pairs by cluster", 0.2, Resampler.Cluster),
    ];

    /// <summary>The strength is about what the first-stage F exceeds 1 by.</summary>
    private static Cell Slope(string name, int n, int instruments, double strength, Resampler scheme) =>
        new($"{name}, {instruments} instruments, {n}", n, 1, (random, options) => Fit(
            [.. Enumerable.Range(0, instruments).Select(_ => Normals()(random, n))], Math.Sqrt(strength / n),
            Normals()(random, n), Normals()(random, n), scheme, options));

    private static Cell Clustered(string name, double slope, Func<int[], Resampler> scheme)
    {
        var clusters = Clusters.Equal(30, 8);
        return new($"{name}, 30 clusters", 30, 1, (random, options) => Fit(
            [clusters.Normals(random, 0.5)], slope, clusters.Normals(random, 0.3), clusters.Normals(random, 0.3),
            scheme(clusters.Labels), options));
    }

    private static BootstrapResult Fit(
        double[][] z, double slope, double[] shared, double[] own, Resampler scheme, BootstrapOptions options)
    {
        double[] x = [.. shared.Select((error, i) => slope * z.Sum(column => column[i]) + error)];
        double Error(int i) => (0.8 * shared[i] + 0.6 * own[i]) * Math.Sqrt(0.5 + z[0][i] * z[0][i] / 2);
        InstrumentalModel model = InstrumentalModel.Fit(
            x.Select((value, i) => value + Error(i)), [("x", x)], z.Select((column, j) => ($"z{j}", column)).ToArray());
        return Bootstrap.Run(model, scheme, options)["x"];
    }
}
