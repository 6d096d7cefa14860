namespace BootstrapStats;

public abstract partial class Resampler
{
    private static readonly DataResampler NormalErrors = new ParametricResampler<double>(residuals =>
    {
        double deviation = new Descriptives(residuals).Deviation(residuals.Length);
        return () => (random, errors) =>
        {
            Variates.Normals(random, errors);
            Elementwise.ShiftAndScale(errors, 0, deviation, errors);
        };
    }, SchemeCentre.Estimate);

    /// <summary>
    /// Adds resampled, centred residuals to the fitted values. It assumes that all rows have the same error
    /// distribution.
    /// </summary>
    /// <param name="resampler">
    /// How the residuals are resampled: <see cref="Iid"/> by default, or in blocks or strata, or from a fitted
    /// distribution.
    /// </param>
    /// <param name="scaling">How the residuals are enlarged first.</param>
    public static ModelResampler Residual(
        DataResampler? resampler = null, ResidualScaling scaling = ResidualScaling.DegreesOfFreedom) =>
        new ResidualResampler("residual", resampler ?? Iid, Check.Defined(scaling));

    /// <summary>
    /// Adds errors from the fitted normal distribution to the fitted values. The other forms of this method work on a
    /// model too: they are then fitted to its residuals, and simulate its errors. A generalized linear model
    /// draws its responses from its family instead.
    /// </summary>
    public static ModelResampler Parametric() =>
        new ResidualResampler(NormalErrors.Name, NormalErrors, ResidualScaling.DegreesOfFreedom) { AsksForFamily = true };

    /// <summary>Draws each response from its fitted mean, as a logistic or Poisson regression needs.</summary>
    /// <param name="draw">
    /// Takes the mean and a generator, and uses no other randomness. It runs on several threads at once.
    /// </param>
    /// <example>
    /// <code>
    /// ModelResampler coinFlips = Resampler.ParametricResponse((p, random) => random.NextDouble() &lt; p ? 1 : 0);
    /// </code>
    /// </example>
    public static ModelResampler ParametricResponse(Func<double, Random, double> draw) =>
        new ResponseResampler(Check.NotNull(draw));

    /// <summary>
    /// Multiplies each row's own residual by a random number, so the variance may differ from row to row.
    /// </summary>
    /// <param name="weights">The distribution of the multipliers.</param>
    /// <param name="scaling">How the residuals are enlarged first.</param>
    public static ModelResampler Wild(
        WildWeights weights = WildWeights.Rademacher, ResidualScaling scaling = ResidualScaling.Leverage) =>
        new WildResampler(null, Check.Defined(weights), Check.Defined(scaling));

    /// <summary>
    /// Multiplies the residuals of each cluster by one random number. When B covers all 2^G patterns of Rademacher
    /// signs, each is used once instead.
    /// </summary>
    /// <typeparam name="TLabel">Any type with equality.</typeparam>
    /// <param name="clusters">The cluster of each row.</param>
    /// <param name="weights">The distribution of the multipliers.</param>
    public static ModelResampler WildCluster<TLabel>(
        IEnumerable<TLabel> clusters, WildWeights weights = WildWeights.Rademacher) =>
        new WildResampler(Labels.Read(clusters), Check.Defined(weights), ResidualScaling.None);

    /// <summary>The same, with each cluster read from the records that the predictors were selected from.</summary>
    /// <param name="clusterOf">Gives the label of a row's cluster.</param>
    /// <param name="weights">The distribution of the multipliers.</param>
    public static ModelResampler WildCluster<TRow, TLabel>(
        Func<TRow, TLabel> clusterOf, WildWeights weights = WildWeights.Rademacher) =>
        new WildResampler(Labels.Select(clusterOf), Check.Defined(weights), ResidualScaling.None);

    /// <summary>
    /// The wild cluster bootstrap with each cluster's residuals taken from the fit without it: WCR-S in a test and
    /// WCU-S otherwise (MacKinnon, Nielsen and Webb, 2023). It suits clusters of unequal size or leverage, and needs a
    /// <see cref="LinearModel"/>.
    /// </summary>
    /// <typeparam name="TLabel">Any type with equality.</typeparam>
    /// <param name="clusters">The cluster of each row.</param>
    /// <param name="weights">The distribution of the multipliers.</param>
    public static ModelResampler WildClusterJackknife<TLabel>(
        IEnumerable<TLabel> clusters, WildWeights weights = WildWeights.Rademacher) =>
        WildClusterVariant.Jackknife(Labels.Read(clusters), Check.Defined(weights));

    /// <summary>
    /// For a <see cref="LinearModel"/> whose rows are clustered in two ways. Multipliers are drawn for the way with
    /// fewer clusters, or the first if they tie, and every fit is studentized by <see cref="CovarianceType.TwoWay"/>.
    /// Outside tests, the replicates of each coefficient are stretched to that standard error.
    /// </summary>
    /// <param name="first">One cluster of each row, such as its store.</param>
    /// <param name="second">The other, such as its week.</param>
    /// <param name="weights">The distribution of the multipliers.</param>
    public static ModelResampler WildTwoWay<TFirst, TSecond>(
        IEnumerable<TFirst> first, IEnumerable<TSecond> second, WildWeights weights = WildWeights.Rademacher) =>
        WildClusterVariant.TwoWay(Labels.Read(first), Labels.Read(second), Check.Defined(weights));

    /// <summary>
    /// For a <see cref="LinearModel"/> with few treated clusters of similar size. Multipliers are drawn for parts of
    /// clusters, and every fit is studentized by CR1 on the whole ones (MacKinnon and Webb, 2018). Outside tests, the
    /// replicates of each coefficient are stretched to that standard error.
    /// </summary>
    /// <param name="clusters">The cluster of each row.</param>
    /// <param name="subclusters">
    /// The part of its cluster that each row is in. A label in several clusters names a different part of each.
    /// </param>
    /// <param name="weights">The distribution of the multipliers.</param>
    public static ModelResampler WildSubcluster<TLabel, TPart>(
        IEnumerable<TLabel> clusters, IEnumerable<TPart> subclusters, WildWeights weights = WildWeights.Rademacher) =>
        WildClusterVariant.Subcluster(Labels.Read(clusters), Labels.Read(subclusters), Check.Defined(weights));
}
