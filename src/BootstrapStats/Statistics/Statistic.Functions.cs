namespace BootstrapStats;

public static partial class Statistic
{
    /// <summary>
    /// Makes a statistic from a function of the original rows and a weight for each: how often it was drawn, or its
    /// Bayesian weight. On the data itself every weight is 1. The functions run on several threads at once, and must
    /// not keep the arrays.
    /// </summary>
    /// <remarks>
    /// The rows of a tally are its distinct values in rising order, and their weights are counts. A value whose count
    /// is 0 is not among them, so find a value by what it is, and not by its position.
    /// </remarks>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="value">The statistic of the rows and their weights.</param>
    /// <param name="standardError">Its standard error, from the same.</param>
    /// <param name="name">The name that results print.</param>
    public static Statistic<T> OfWeights<T>(
        Func<T[], double[], double> value, Func<T[], double[], double>? standardError = null, string name = "statistic")
    {
        Check.NotNull(value);
        return new BuiltIn<T>(new WeightFunctionEstimator<T>(
            name, (rows, weights) => [value(rows, weights)],
            standardError is null ? null : (rows, weights) => [standardError(rows, weights)], _ => [name]));
    }

    /// <summary>
    /// Makes a statistic with several components from a function of the original rows and a weight for each. It runs on
    /// several threads at once.
    /// </summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="values">The components for the rows and their weights.</param>
    /// <param name="standardErrors">A standard error for each component, from the same.</param>
    /// <param name="names">A different name for each component.</param>
    public static VectorStatistic<T> OfWeights<T>(
        Func<T[], double[], double[]> values, Func<T[], double[], double[]>? standardErrors = null,
        IEnumerable<string>? names = null)
    {
        string[]? list = ComponentNames.Read(names);
        return new(
            new WeightFunctionEstimator<T>(
                "statistic", Check.NotNull(values), standardErrors, width => ComponentNames.OrNumbered(list, width)));
    }

    /// <summary>
    /// Makes a statistic from a function of clusters, for a cluster resampler. A cluster that is drawn twice comes as
    /// two arrays. The functions run on several threads at once.
    /// </summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="value">The statistic of the clusters.</param>
    /// <param name="standardError">Its standard error, from the same.</param>
    /// <param name="name">The name that results print.</param>
    public static Statistic<T> OfClusters<T>(
        Func<T[][], double> value, Func<T[][], double>? standardError = null, string name = "statistic")
    {
        Check.NotNull(value);
        return new BuiltIn<T>(new ClusterFunctionEstimator<T>(
            name, clusters => [value(clusters)], standardError is null ? null : clusters => [standardError(clusters)],
            _ => [name]));
    }

    /// <summary>
    /// Makes a statistic with several components from a function of clusters, for a cluster resampler. A cluster that is
    /// drawn twice comes as two arrays. The functions run on several threads at once.
    /// </summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="values">The components for the clusters: always the same number of them.</param>
    /// <param name="standardErrors">A standard error for each component, from the same.</param>
    /// <param name="names">A different name for each component.</param>
    [OverloadResolutionPriority(-1)]
    public static VectorStatistic<T> OfClusters<T>(
        Func<T[][], double[]> values, Func<T[][], double[]>? standardErrors = null, IEnumerable<string>? names = null)
    {
        string[]? list = ComponentNames.Read(names);
        return new(new ClusterFunctionEstimator<T>(
            "statistic", Check.NotNull(values), standardErrors, width => ComponentNames.OrNumbered(list, width)));
    }
}
