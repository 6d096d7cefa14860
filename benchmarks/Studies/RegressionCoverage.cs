using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>Coverage of the slope in y = 1 + x + error, with standard normal x.</summary>
internal static class RegressionCoverage
{
    public static void Print()
    {
        Heading(
            "Coverage of the slope; 10,000 samples, B = 999", "Errors", "Residual", "Parametric", "Pairs", "Wild",
            "Wild, inverted", "Prediction at x = 1");
        Independent("t(5), n = 30", 30, (random, _) => StudentT.Sample(random, 0, 1, 5));
        Independent("normal with spread abs(x), n = 100", 100, (random, x) => x * Normal.Sample(random, 0, 1));

        Heading(
            "The same with 10 clusters of 20, which share half the variance of x and of the error", "Errors", "Wild",
            "Pairs by cluster", "Wild cluster", "Wild cluster, inverted");
        int[] clusters = [.. Enumerable.Range(0, 200).Select(row => row / 20)];
        Row("normal", Coverages(10_000, 999, 1, (random, options) =>
        {
            double[] Clustered() =>
                [.. Sample(10, () => Normal.Sample(random, 0, 1))
                    .SelectMany(shared => Sample(20, () => shared + Normal.Sample(random, 0, 1)))];
            double[] x = Clustered();
            LinearModel model = LinearModel.Fit(x.Zip(Clustered(), (value, error) => 1 + value + error), [("x", x)]);
            return
            [
                .. Intervals(
                    model, options, Resampler.Wild(), Resampler.Cluster(clusters), Resampler.WildCluster(clusters)),
                Inverted(model, options, Resampler.WildCluster(clusters))
            ];
        }));
    }

    private static void Independent(string name, int n, Func<Random, double, double> error)
    {
        LinearModel Fit(Random random)
        {
            double[] x = Sample(n, () => Normal.Sample(random, 0, 1));
            return LinearModel.Fit(x.Select(value => 1 + value + error(random, value)), [("x", x)]);
        }

        double[] slopes = Coverages(10_000, 999, 1, (random, options) => Fit(random) is var model
            ? [.. Intervals(
                model, options, Resampler.Residual(), Resampler.Parametric(), Resampler.Pairs, Resampler.Wild()),
                Inverted(model, options, Resampler.Wild())]
            : []);
        Row(name, slopes.Concat(
            Rates(10_000, 999,
                (random, options) => [Bootstrap.Predict(Fit(random), [1], options: options).Interval()
                    .Contains(2 + error(random, 1))])));
    }

    private static IEnumerable<ConfidenceInterval> Intervals(
        LinearModel model, BootstrapOptions options, params Resampler[] resamplers) =>
        resamplers.Select(resampler => Bootstrap.Run(model, resampler, options)["x"].Interval());

    private static ConfidenceInterval Inverted(LinearModel model, BootstrapOptions options, Resampler resampler) =>
        BootstrapTest.Coefficient(model, "x", 1, resampler, options).Interval();
}
