using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Makes cells of linear models. The slope of interest is always 1.</summary>
internal static class Regressions
{
    /// <summary>Errors are scaled by <paramref name="spread"/> of x.</summary>
    public static Cell Slope(
        string name, int n, Population<double> predictor, Population<double> errors, Func<double, double> spread,
        Resampler scheme) => new($"{name}, {n}", n, 1, (random, options) =>
    {
        double[] x = predictor(random, n);
        return Fit(x, [.. errors(random, n).Select((error, i) => error * spread(x[i]))], scheme, options);
    });

    /// <summary>A predictor that is 1 in a fixed number of rows.</summary>
    public static Population<double> Dummy(int ones) =>
        (_, count) => [.. Enumerable.Range(0, count).Select(row => row < ones ? 1.0 : 0)];

    public static Cell ClusteredSlope(string name, Clusters clusters, Func<int[], Resampler> scheme) =>
        new($"{name}, {clusters.Count} clusters", clusters.Count, 1, (random, options) =>
            Fit(clusters.Normals(random, 0.5), clusters.Normals(random, 0.3), scheme(clusters.Labels), options));

    public static Cell Treated(string name, int treated, Clusters clusters, Func<int[], Resampler> scheme) =>
        new($"{name}, {treated} treated of {clusters.Count}", clusters.Count, 1, (random, options) => Fit(
            Array.ConvertAll(clusters.Labels, cluster => cluster < treated ? 1.0 : 0), clusters.Normals(random, 0.3),
            scheme(clusters.Labels), options));

    /// <summary>The slope over another, which lies about denominator × √n standard errors from zero.</summary>
    public static Cell SlopeRatio(string name, int n, double denominator) =>
        new($"{name}, {n}", n, 1 / denominator, (random, options) =>
        {
            double[] x = Normals()(random, n), z = Normals()(random, n);
            double[] y = [.. x.Select((value, i) => value + denominator * z[i] + Gauss(random))];
            return Bootstrap.Run(LinearModel.Fit(y, [("x", x), ("z", z)]), Resampler.Wild(), options)
                .Derive(b => b["x"] / b["z"]);
        });

    private static BootstrapResult Fit(double[] x, double[] errors, Resampler scheme, BootstrapOptions options) =>
        Bootstrap.Run(LinearModel.Fit(x.Zip(errors, (value, error) => 1 + value + error), [("x", x)]), scheme, options)
            ["x"];
}
