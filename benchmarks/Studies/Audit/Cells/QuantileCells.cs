using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Quantile regressions: in the middle and the tails, with groups, ties and dependent rows.</summary>
internal static class QuantileCells
{
    private static readonly Clusters Firms = Clusters.Equal(30, 8);

    public static Cell[] All =>
    [
        Slope("median", 30, 0.5, Normals(), Normals()),
        Slope("median, skewed", 200, 0.5, Normals(), Lognormals(1)),
        Slope("0.9", 100, 0.9, Normals(), Normals()),
        Slope("0.9, skewed", 300, 0.9, Normals(), Lognormals(1)),
        Slope("median, wild", 100, 0.5, Normals(), Normals(), Resampler.Wild()).OneIn(4),
        Slope("0.8, wild, skewed", 150, 0.8, Normals(), Lognormals(1), Resampler.Wild()).OneIn(4),
        Slope("0.99", 100, 0.99, Normals(), Normals()),
        Slope("0.9, dummy in 10 rows", 100, 0.9, Regressions.Dummy(10), Normals()),
        Slope("0.9, dummy in 20 rows", 200, 0.9, Regressions.Dummy(20), Normals()),
        Slope("0.9, dummy in 25 rows", 150, 0.9, Regressions.Dummy(25), Normals()),
        Slope("0.9, dummy in 40 rows", 200, 0.9, Regressions.Dummy(40), Normals()),
        Slope("median, whole numbers", 100, 0.5, Regressions.Dummy(50),
            (random, n) => [.. Normals()(random, n).Select(z => Math.Round(3 * z))]),
        Slope("0.75, whole numbers", 100, 0.75, (random, n) => [.. Normals()(random, n).Select(z => Math.Round(z))],
            (random, n) => [.. Normals()(random, n).Select(z => Math.Round(3 * z))]),
        Slope("median, AR .7, stationary", 200, 0.5, Ar(0.7), Ar(0.7), Resampler.Stationary()).Unbounded(),
        Slope("0.75, 30 clusters", 240, 0.75, (random, _) => Firms.Normals(random, 0.5),
            (random, _) => Firms.Normals(random, 0.3), Resampler.Cluster(Firms.Labels)),
        new("0.75 less 0.25, growing spread, 200", 200, 2 * Normal.InvCDF(0, 1, 0.75), (random, options) =>
        {
            double[] x = Exponentials()(random, 200), y = [.. x.Select(value => value + (1 + value) * Gauss(random))];
            return Bootstrap.Run(QuantileModel.Fit(y, [("x", x)], [0.25, 0.75]), options: options)
                .Derive(b => b["x@0.75"] - b["x@0.25"]);
        }),
    ];

    private static Cell Slope(
        string name, int n, double quantile, Population<double> predictor, Population<double> errors) =>
        Slope(name, n, quantile, predictor, errors, Resampler.Pairs);

    private static Cell Slope(
        string name, int n, double quantile, Population<double> predictor, Population<double> errors,
        Resampler scheme) => new($"{name}, {n}", n, 1, (random, options) =>
    {
        double[] x = predictor(random, n), y = [.. errors(random, n).Select((error, i) => x[i] + error)];
        return Bootstrap.Run(QuantileModel.Fit(y, [("x", x)], quantile), scheme, options)["x"];
    });
}
