namespace BootstrapStats;

public abstract partial class Resampler
{
    private static readonly DataResampler NormalErrors = new ParametricResampler<double>(residuals =>
    {
        double deviation = new Spread(residuals).Deviation(residuals.Length);
        return () => (random, errors) =>
        {
            Variates.Normals(random, errors);
            Elementwise.ShiftAndScale(errors, 0, deviation, errors);
        };
    });

    /// <summary>Adds resampled, centred residuals to the fitted values. It assumes that all rows have the same error distribution.</summary>
    /// <param name="resampler">How the residuals are resampled: <see cref="Iid"/> by default, or in blocks or strata, or from a fitted distribution.</param>
    /// <param name="scaling">How the residuals are enlarged first.</param>
    public static ModelResampler Residual(DataResampler? resampler = null, ResidualScaling scaling = ResidualScaling.DegreesOfFreedom) =>
        new ResidualResampler("residual", resampler ?? Iid, Check.Defined(scaling));

    /// <summary>
    /// Adds errors from the fitted normal distribution to the fitted values. The other forms of this method work on a model
    /// too: they are then fitted to its residuals, and simulate its errors.
    /// </summary>
    public static ModelResampler Parametric() => new ResidualResampler(NormalErrors.Name, NormalErrors, ResidualScaling.DegreesOfFreedom);

    /// <summary>Draws each response from its fitted mean, as a logistic or Poisson regression needs.</summary>
    /// <param name="draw">Takes the mean and a generator, and uses no other randomness. It runs on several threads at once.</param>
    /// <example><c>Resampler.ParametricResponse((p, random) => random.NextDouble() &lt; p ? 1 : 0)</c></example>
    public static ModelResampler ParametricResponse(Func<double, Random, double> draw) => new ResponseResampler(Check.NotNull(draw));

    /// <summary>Multiplies each row's own residual by a random number, so the variance may differ from row to row.</summary>
    /// <param name="weights">The distribution of the multipliers.</param>
    /// <param name="scaling">How the residuals are enlarged first.</param>
    public static ModelResampler Wild(WildWeights weights = WildWeights.Rademacher, ResidualScaling scaling = ResidualScaling.Leverage) =>
        new WildResampler(null, Check.Defined(weights), Check.Defined(scaling));

    /// <summary>
    /// Multiplies the residuals of each cluster by one random number. When B covers all 2^G patterns of Rademacher signs,
    /// each is used once instead.
    /// </summary>
    /// <typeparam name="TLabel">Any type with equality.</typeparam>
    /// <param name="clusters">The cluster of each row.</param>
    /// <param name="weights">The distribution of the multipliers.</param>
    public static ModelResampler WildCluster<TLabel>(IEnumerable<TLabel> clusters, WildWeights weights = WildWeights.Rademacher) =>
        new WildResampler(Labels.Read(clusters), Check.Defined(weights), ResidualScaling.None);
}
