namespace BootstrapStats;

public static partial class Statistic
{
    /// <summary>
    /// Makes a statistic from a function of the means of some terms, such as a ratio of two. Each term is computed once
    /// for each row, and the statistic then runs as fast as a built-in one. Its standard error comes from the delta
    /// method, and it works wherever <see cref="Mean"/> does.
    /// </summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="terms">From 1 to 10,000 functions, each of which gives a finite number for every row.</param>
    /// <param name="value">
    /// The statistic, from the mean of each term. It should be smooth, and is also called at points near the means to
    /// find its slope. It runs on several threads at once, and may overwrite the array but must not keep it.
    /// </param>
    /// <param name="name">The name that results print.</param>
    /// <example>
    /// <code>
    /// var sentences = Enumerable.Range(0, 100).Select(i => (Errors: i % 3, Words: 5 + i % 7));
    /// var errorRate = Statistic.OfMeans&lt;(int Errors, int Words)>(
    ///     [s => s.Errors, s => s.Words], means => means[0] / means[1], name: "word error rate");
    /// Console.WriteLine(Bootstrap.Run(sentences, errorRate));
    /// </code>
    /// </example>
    public static Statistic<T> OfMeans<T>(
        IEnumerable<Func<T, double>> terms, Func<double[], double> value, string name = "statistic")
    {
        Check.NotNull(value);
        return new BuiltIn<T>(new MomentEstimator<T>(new MeansFormula<T>(name, new(terms), means => [value(means)])));
    }

    /// <summary>Makes a statistic with several components from a function of the means of some terms.</summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="terms">From 1 to 10,000 functions, each of which gives a finite number for every row.</param>
    /// <param name="values">
    /// The components, from the mean of each term: always the same number of them. It should be smooth, and is also
    /// called at points near the means to find its slopes. It runs on several threads at once, and may overwrite or
    /// return the array but must not keep it.
    /// </param>
    /// <param name="names">A different name for each component.</param>
    public static VectorStatistic<T> OfMeans<T>(
        IEnumerable<Func<T, double>> terms, Func<double[], double[]> values, IEnumerable<string>? names = null)
    {
        string[]? list = ComponentNames.Read(names);
        return new(new MomentEstimator<T>(new MeansFormula<T>("statistic", new(terms), Check.NotNull(values))
        {
            Naming = width => ComponentNames.OrNumbered(list, width),
        }));
    }
}
