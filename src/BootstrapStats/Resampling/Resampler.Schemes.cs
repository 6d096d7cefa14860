namespace BootstrapStats;

public abstract partial class Resampler
{
    /// <summary>
    /// Rubin's Bayesian bootstrap: each replicate weights the rows by a flat Dirichlet draw, scaled to add up to n. It
    /// takes the built-in statistics, and functions made by
    /// <see cref="Statistic.OfWeights{T}(Func{T[], double[], double}, Func{T[], double[], double}, string)"/>.
    /// </summary>
    public static DataResampler Bayesian { get; } = new BayesianResampler();

    /// <summary>
    /// Uses every row exactly B times over the whole run, which takes most of the simulation error out of the bias.
    /// </summary>
    public static DataResampler Balanced { get; } = new BalancedResampler();

    /// <summary>
    /// Every distinct resample of at most 13 rows once, weighted by its probability, so there is no simulation error.
    /// The seed and the number of replicates play no part, and the statistic must not depend on the order of the rows.
    /// </summary>
    public static DataResampler Exact { get; } = new ExactResampler();

    /// <summary>
    /// Resamples within each stratum. Every position of a resample holds a row from that position's stratum.
    /// </summary>
    /// <typeparam name="TLabel">Any type with equality.</typeparam>
    /// <param name="strata">The stratum of each row.</param>
    public static DataResampler Stratified<TLabel>(IEnumerable<TLabel> strata) =>
        new GroupedResampler(null, Labels.Read(strata));

    /// <summary>
    /// Resamples whole clusters, such as all the rows of one user. Resamples differ in length when the clusters do.
    /// </summary>
    /// <typeparam name="TLabel">Any type with equality.</typeparam>
    /// <param name="clusters">The cluster of each row.</param>
    public static DataResampler Cluster<TLabel>(IEnumerable<TLabel> clusters) =>
        new GroupedResampler(Labels.Read(clusters), null);

    /// <summary>
    /// Resamples whole clusters within each stratum. A cluster label that occurs in several strata names a different
    /// cluster in each.
    /// </summary>
    /// <typeparam name="TLabel">Any type with equality.</typeparam>
    /// <typeparam name="TStratum">Any type with equality.</typeparam>
    /// <param name="clusters">The cluster of each row.</param>
    /// <param name="strata">The stratum of each row.</param>
    public static DataResampler Cluster<TLabel, TStratum>(IEnumerable<TLabel> clusters, IEnumerable<TStratum> strata) =>
        new GroupedResampler(Labels.Read(clusters), Labels.Read(strata));

    /// <summary>Resamples within each stratum, which is read from the rows.</summary>
    /// <param name="stratumOf">Gives the label of a row's stratum.</param>
    /// <example>
    /// <code>
    /// var sales = Enumerable.Range(0, 90).Select(i => (Region: i % 3, Amount: 10.0 + i % 7));
    /// DataResampler byRegion = Resampler.Stratified(((int Region, double Amount) sale) => sale.Region);
    /// Bootstrap.Run(sales, sale => sale.Amount, Statistic.Mean, byRegion);
    /// </code>
    /// </example>
    public static DataResampler Stratified<TRow, TLabel>(Func<TRow, TLabel> stratumOf) =>
        new GroupedResampler(null, Labels.Select(stratumOf));

    /// <summary>Resamples whole clusters, which are read from the rows.</summary>
    /// <param name="clusterOf">Gives the label of a row's cluster.</param>
    /// <example>
    /// <code>
    /// var sales = Enumerable.Range(0, 200).Select(i => (Customer: i % 40, Amount: 10.0 + i % 40 + i % 7));
    /// DataResampler byCustomer = Resampler.Cluster(((int Customer, double Amount) sale) => sale.Customer);
    /// Bootstrap.Run(sales, sale => sale.Amount, Statistic.Mean, byCustomer);
    /// </code>
    /// </example>
    public static DataResampler Cluster<TRow, TLabel>(Func<TRow, TLabel> clusterOf) =>
        new GroupedResampler(Labels.Select(clusterOf), null);

    /// <summary>Resamples whole clusters within each stratum, both of which are read from the rows.</summary>
    /// <param name="clusterOf">Gives the label of a row's cluster.</param>
    /// <param name="stratumOf">Gives the label of its stratum.</param>
    public static DataResampler Cluster<TRow, TLabel, TStratum>(
        Func<TRow, TLabel> clusterOf, Func<TRow, TStratum> stratumOf) =>
        new GroupedResampler(Labels.Select(clusterOf), Labels.Select(stratumOf));

    /// <summary>
    /// Draws n rows with the given probabilities. The estimate still counts the rows equally, so the replicates are not
    /// centred on it and only the percentile interval applies.
    /// </summary>
    /// <param name="probabilities">A number of at least 0 for each row. They need not add up to 1.</param>
    public static DataResampler Unequal(IEnumerable<double> probabilities) =>
        new UnequalResampler(Check.NoneNegative(probabilities));

    /// <summary>
    /// Draws m of the n rows with replacement, for statistics such as a maximum where the ordinary bootstrap fails.
    /// Each replicate's distance from the estimate is multiplied by (m/n)^rate, so that it describes a sample of n.
    /// </summary>
    /// <param name="size">m: at least 2, and small beside n.</param>
    /// <param name="rate">
    /// The estimate's error shrinks as n^−rate: 0.5 for most statistics, 1 for the end of a range.
    /// </param>
    public static DataResampler MOutOfN(int size, double rate = 0.5) => Smaller(size, rate, replace: true);

    /// <summary>
    /// Draws m of the n rows without replacement. Each replicate's distance from the estimate is multiplied by (m/(n −
    /// m))^rate.
    /// </summary>
    /// <inheritdoc cref="MOutOfN"/>
    public static DataResampler Subsampling(int size, double rate = 0.5) => Smaller(size, rate, replace: false);

    /// <summary>
    /// Adds normal noise to each drawn number, which steadies the bootstrap of a quantile in a small sample.
    /// </summary>
    /// <param name="bandwidth">The standard deviation of the noise; by default from Silverman's rule of thumb.</param>
    /// <param name="keepVariance">
    /// Whether to shrink the draws towards the mean, so that the noise adds no variance.
    /// </param>
    public static DataResampler Smoothed(double? bandwidth = null, bool keepVariance = true) =>
        new SmoothedResampler(
            Check.That(
                bandwidth, bandwidth is null or (>= 0 and < double.PositiveInfinity),
                "finite and at least 0, or null to choose it from the data"), keepVariance);

    private static SmallerResampler Smaller(int size, double rate, bool replace) =>
        new(Check.That(size, size >= 2, "at least 2"),
            Check.That(rate, rate is > 0 and <= 4, "above 0 and at most 4; it is 0.5 for most statistics"), replace);
}
