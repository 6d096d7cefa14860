namespace BootstrapStats;

public static partial class BootstrapTest
{
    /// <summary>
    /// Tests one coefficient of an instrumental model by its t statistic, which is skewed, so that by default each tail
    /// gets half the level. <see cref="TestResult.Interval"/> inverts the test, at the cost of about forty more.
    /// </summary>
    /// <param name="model">The unrestricted fit.</param>
    /// <param name="name">The coefficient.</param>
    /// <param name="nullValue">Its value under the null.</param>
    /// <param name="resampler">
    /// <see cref="Resampler.Wild"/> by default. The wild resamplers give Davidson and MacKinnon's wild restricted
    /// efficient bootstrap. Rows cannot obey the null, so under a row resampler the default interval is inverted.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Coefficient(
        InstrumentalModel model, string name, double nullValue = 0, Resampler? resampler = null,
        BootstrapOptions? options = null) =>
        Coefficient(model, name, nullValue, resampler, Alternative.TwoSided, options);

    /// <summary>Tests one coefficient of an instrumental model against an alternative of your choosing.</summary>
    /// <inheritdoc cref="Coefficient(InstrumentalModel, string, double, Resampler, BootstrapOptions)"/>
    public static TestResult Coefficient(
        InstrumentalModel model, string name, double nullValue, Resampler? resampler, Alternative alternative,
        BootstrapOptions? options = null)
    {
        double[] target = Factors(model, [(name, 1)], nameof(name));
        (_, _, options) = (Check.Finite(nullValue), Check.Defined(alternative), BootstrapOptions.Resolve(options));
        options.Hook?.Declare(new[] { target }, new[] { nullValue });
        var analysis = new ModelAnalysis(ModelSample.Bind(model, resampler, options.Replicates), [target], name);
        MethodChecks.RequireTestable(analysis);
        if (!(analysis.StandardErrors()[0] > Rounding.Of(Math.Abs(analysis.Estimates[0]))))
        {
            throw new ArgumentException(
                $"'{name}' has the standard error 0, up to rounding, so it has no t statistic. The model fits "
                + "perfectly, or has a dummy for each cluster. Use more data or more clusters.", nameof(model));
        }

        return analysis.Sample.Errors is null
            ? new BootstrapResult(BootstrapRun.Execute(analysis, options)).Test(nullValue, alternative)
            : new EfficientTest(model, analysis, target, name).Execute(nullValue, alternative, options);
    }
}
