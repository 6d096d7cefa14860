using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Resampler;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Firms over years, with absorbed effects that go with the predictor. The slope is 1.</summary>
internal static class PanelCells
{
    public static Cell[] All =>
    [
        Panel("wild", 50, 2, 0, _ => Wild()),
        Panel("wild", 20, 6, 0, _ => Wild()),
        Panel("residual", 30, 3, 0, _ => Residual()),
        Panel("pairs", 40, 3, 0, _ => Pairs).OneIn(4),
        Panel("wild cluster", 12, 8, 0.7, firms => WildCluster(firms)),
        Panel("wild cluster", 40, 3, 0.7, firms => WildCluster(firms)),
        Panel("pairs by cluster", 30, 4, 0.7, Cluster).OneIn(4),
    ];

    private static Cell Panel(string name, int count, int length, double persistence, Func<int[], Resampler> scheme) =>
        new($"{name}, {count} firms, {length} years", count, 1, (random, options) =>
        {
            int[] firms = Clusters.Equal(count, length).Labels, years = [.. firms.Select((_, row) => row % length)];
            double[] effects = Normals()(random, count);
            double[] Series() => [.. effects.SelectMany(effect =>
                Ar(persistence)(random, length).Select((value, year) => value + effect + 0.3 * year))];
            double[] x = Series();
            LinearModel model = LinearModel.Fit(
                x.Zip(Series(), (value, error) => value + error), [("x", x)],
                new() { Absorb = [Factor.Of("firm", firms), Factor.Of("year", years)] });
            return Bootstrap.Run(model, scheme(firms), options)["x"];
        });
}
