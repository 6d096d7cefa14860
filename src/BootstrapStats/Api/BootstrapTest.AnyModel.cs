namespace BootstrapStats;

// Models that cannot be refitted under the null are tested as their intervals are made, centred on the estimate.
public static partial class BootstrapTest
{
    /// <summary>
    /// Tests one coefficient of any model against a two-sided alternative, by inverting its default interval.
    /// </summary>
    /// <param name="model">The fitted model.</param>
    /// <param name="name">The name of the coefficient.</param>
    /// <param name="nullValue">Its value under the null.</param>
    /// <param name="resampler">The model's own default, unless you give one.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Coefficient(
        Model model, string name, double nullValue = 0, Resampler? resampler = null, BootstrapOptions? options = null)
    {
        Check.Finite(nullValue);
        return Centred(model, [Factors(model, [(name, 1)], nameof(name))], name, resampler, options)[0].Test(nullValue);
    }

    /// <summary>Tests several coefficients of any model at once, by their Wald statistic.</summary>
    /// <param name="model">The fitted model.</param>
    /// <param name="nullValues">The coefficients and their values under the null.</param>
    /// <param name="resampler">The model's own default, unless you give one.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Joint(
        Model model, IEnumerable<(string Name, double Value)> nullValues, Resampler? resampler = null,
        BootstrapOptions? options = null)
    {
        (string Name, double Value)[] list = [.. Check.NotNull(nullValues)];
        Check.That(list.Length, list.Length > 0, "at least 1", "The number of nullValues");
        double[] values = Check.AllFinite(list.Select(item => item.Value), nameof(nullValues));
        double[][] targets = Array.ConvertAll(list, item => Factors(model, [(item.Name, 1)], nameof(nullValues)));
        return Centred(model, targets, "what is tested", resampler, options).JointTest(values);
    }

    private static VectorResult Centred(
        Model model, double[][] targets, string name, Resampler? resampler, BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        return new(BootstrapRun.Execute(
            new ModelAnalysis(ModelSample.Bind(model, resampler, options.Replicates), targets, name), options));
    }
}
