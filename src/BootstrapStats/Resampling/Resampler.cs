using MathNet.Numerics.Distributions;

namespace BootstrapStats;

/// <summary>
/// A way of making resamples. The static members give the built-in ones; derive from <see cref="RowResampler"/> for
/// your own.
/// </summary>
/// <example>
/// <code>
/// var random = new Random(1);
/// double level = 0;
/// double[] series = [.. Enumerable.Range(0, 300).Select(_ => level = 0.5 * level + random.NextDouble())];
/// Console.WriteLine(Bootstrap.Run(series, Statistic.Mean, Resampler.Stationary()));
/// </code>
/// </example>
public abstract partial class Resampler
{
    private protected Resampler(string name) => Name = Check.Name(name);

    /// <summary>The name that results print.</summary>
    public string Name { get; }

    /// <summary>What it means for a model's errors. Null if it resamples the model's rows.</summary>
    internal abstract ModelResampler? ForErrors { get; }

    /// <summary>What it means for a model's rows. Null if it makes the model's errors.</summary>
    internal abstract DataResampler? ForRows { get; }

    /// <summary>
    /// Draws n of the n rows with replacement, each equally likely: the ordinary bootstrap, for independent
    /// observations.
    /// </summary>
    public static RowResampler Iid { get; } = new IidResampler("iid");

    /// <summary>
    /// The same resamples as <see cref="Iid"/>, under the name it has when a row holds several variables.
    /// </summary>
    public static RowResampler Pairs { get; } = new IidResampler("pairs");

    /// <summary>Fits a MathNet distribution to numeric data once, then simulates each resample from it.</summary>
    /// <param name="fit">
    /// Returns the fitted distribution, continuous or discrete. Its own random source is neither used nor changed.
    /// </param>
    /// <example>
    /// <code>
    /// using MathNet.Numerics.Distributions;
    ///
    /// double[] hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
    /// Bootstrap.Run(hours, Statistic.Mean, Resampler.Parametric(x => new Exponential(1 / x.Average())));
    /// </code>
    /// </example>
    public static DataResampler Parametric(Func<double[], IUnivariateDistribution> fit)
    {
        Check.NotNull(fit);
        return new ParametricResampler<double>(data => DistributionSampling.Simulators(fit(data)));
    }

    /// <summary>
    /// Fits your own model to the data once, then simulates each resample from it, one observation at a time.
    /// </summary>
    /// <typeparam name="T">The type of an observation.</typeparam>
    /// <typeparam name="TModel">The fitted model, such as its parameters.</typeparam>
    /// <param name="fit">Fits the model.</param>
    /// <param name="draw">
    /// Draws one observation, using only the generator it is given. It runs on several threads at once.
    /// </param>
    public static DataResampler Parametric<T, TModel>(Func<T[], TModel> fit, Func<TModel, Random, T> draw)
    {
        Check.NotNull(draw);
        return Parametric(fit, (TModel model, Random random, T[] sample) =>
        {
            for (int i = 0; i < sample.Length; i++)
                sample[i] = draw(model, random);
        });
    }

    /// <summary>Fits your own model to the data once, then simulates each resample from it as a whole.</summary>
    /// <typeparam name="T">The type of an observation.</typeparam>
    /// <typeparam name="TModel">The fitted model, such as its parameters.</typeparam>
    /// <param name="fit">Fits the model.</param>
    /// <param name="simulate">
    /// Fills the whole array, which is as long as the data, using only the generator it is given. It runs on several
    /// threads at once.
    /// </param>
    public static DataResampler Parametric<T, TModel>(Func<T[], TModel> fit, Action<TModel, Random, T[]> simulate)
    {
        Check.NotNull(fit);
        Check.NotNull(simulate);
        return new ParametricResampler<T>(data =>
        {
            TModel model = fit(data);
            return () => (random, sample) => simulate(model, random, sample);
        });
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
