namespace BootstrapStats;

/// <summary>
/// Tests that rearrange the data in the ways that the null makes equally likely. They are exact when the number of
/// replicates covers every arrangement. A function that you pass runs on several threads at once; it may sort or
/// overwrite the arrays it is given, but must not keep them.
/// </summary>
/// <example>
/// <code>
/// double[] before = [112, 98, 105, 131, 120, 99, 143, 108, 117, 102, 125, 110];
/// double[] after = [91, 84, 102, 88, 95, 79, 110, 86, 93, 90, 99, 83];
/// Console.WriteLine(PermutationTest.Independent(after, before, Statistic.Mean).PValue);
/// </code>
/// </example>
public static partial class PermutationTest
{
    /// <summary>
    /// Tests that two samples come from the same distribution, by the statistic of the first minus that of the second.
    /// If their spreads may differ under the null, use <c>BootstrapTest.Independent</c>.
    /// </summary>
    /// <param name="first">At least two rows.</param>
    /// <param name="second">At least two rows.</param>
    /// <param name="statistic">
    /// What to compute from each sample; it must not depend on the order of the rows. A function runs on several
    /// threads at once.
    /// </param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<T> statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        Estimator<T> estimator = Check.NotNull(statistic).Estimator;
        return new PooledSamples<T>(first, second, estimator.NonFiniteWithoutNaN(options), options).Difference(estimator)
            .Execute(alternative, options);
    }

    /// <inheritdoc cref="Independent{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Alternative, BootstrapOptions)"/>
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericStatistic statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null) =>
        Independent(
            Numbers.AsWritten(first), Numbers.AsWritten(second), (Statistic<double>)statistic, alternative, options);

    /// <inheritdoc cref="Independent{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Alternative, BootstrapOptions)"/>
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double> statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null) =>
        Independent(first, second, Statistic.Of(Check.NotNull(statistic)), alternative, options);

    /// <inheritdoc cref="Independent{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Alternative, BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], decimal> statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null) =>
        Independent(first, second, Statistic.OfDecimal(statistic), alternative, options);

    /// <summary>Tests that two samples come from the same distribution, by any function of both.</summary>
    /// <inheritdoc cref="Independent{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Alternative, BootstrapOptions)"/>
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], T[], double> statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        return new PooledSamples<T>(first, second, options.NonFinite & NonFiniteRows.Dropped, options)
            .Function(Check.NotNull(statistic)).Execute(alternative, options);
    }

    /// <summary>
    /// Tests that the differences first − second of paired observations are symmetric about 0, by flipping their signs.
    /// </summary>
    /// <param name="first">At least two numbers.</param>
    /// <param name="second">One number for each of the first.</param>
    /// <param name="statistic">
    /// What to compute from the differences. A function runs on several threads at once.
    /// </param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Paired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<double> statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        Estimator<double> estimator = Check.NotNull(statistic).Estimator;
        Dataset<double> differences =
            PairedData.Differences(first, second, estimator.NonFiniteWithoutNaN(options), asWritten: true);
        return PairedPermutations.SignFlips(differences, estimator, options.Replicates).Execute(alternative, options);
    }

    /// <inheritdoc cref="Paired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{double}, Alternative, BootstrapOptions)"/>
    public static TestResult Paired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<double[], double> statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null) =>
        Paired(first, second, Statistic.Of(Check.NotNull(statistic)), alternative, options);

    /// <summary>Tests that two variables are independent, by shuffling the second against the first.</summary>
    /// <param name="first">At least two values.</param>
    /// <param name="second">One value for each of the first.</param>
    /// <param name="statistic">
    /// A measure of association, such as the correlation. A function runs on several threads at once.
    /// </param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Association<TFirst, TSecond>(
        IEnumerable<TFirst> first, IEnumerable<TSecond> second, PairedStatistic statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null) =>
        Shuffle(
            Numbers.AsWritten(first), Numbers.AsWritten(second), Check.NotNull(statistic).Estimator, alternative,
            options);

    /// <inheritdoc cref="Association{TFirst, TSecond}(IEnumerable{TFirst}, IEnumerable{TSecond}, PairedStatistic,
    /// Alternative, BootstrapOptions)"/>
    public static TestResult Association<TFirst, TSecond>(
        IEnumerable<TFirst> first, IEnumerable<TSecond> second, Func<TFirst[], TSecond[], double> statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null)
    {
        Check.NotNull(statistic);
        var ofPairs = Statistic.Of<(TFirst, TSecond)>(pairs =>
            statistic(Array.ConvertAll(pairs, pair => pair.Item1), Array.ConvertAll(pairs, pair => pair.Item2)));
        return Shuffle(first, second, ofPairs.Estimator, alternative, options);
    }

    private static TestResult Shuffle<TFirst, TSecond>(
        IEnumerable<TFirst> first, IEnumerable<TSecond> second, Estimator<(TFirst, TSecond)> statistic,
        Alternative alternative, BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        return PairedPermutations.Shuffles(
            PairedData.Read(first, second, statistic.NonFiniteWithoutNaN(options)), statistic, options.Replicates)
            .Execute(alternative, options);
    }
}
