namespace BootstrapStats;

// Two-sided tests, with the options straight after the statistic.
public static partial class PermutationTest
{
    /// <inheritdoc cref="Independent{T}(IEnumerable{T}, IEnumerable{T}, NumericStatistic, Alternative,
    /// BootstrapOptions)"/>
    [OverloadResolutionPriority(1)]
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericStatistic statistic, BootstrapOptions? options) =>
        Independent(first, second, statistic, Alternative.TwoSided, options);

    /// <inheritdoc cref="Independent{T}(IEnumerable{T}, IEnumerable{T}, Func{T[], double}, Alternative,
    /// BootstrapOptions)"/>
    [OverloadResolutionPriority(1)]
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double> statistic, BootstrapOptions? options) =>
        Independent(first, second, statistic, Alternative.TwoSided, options);

    /// <inheritdoc cref="Paired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{double}, Alternative, BootstrapOptions)"/>
    [OverloadResolutionPriority(1)]
    public static TestResult Paired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<double> statistic, BootstrapOptions? options) =>
        Paired(first, second, statistic, Alternative.TwoSided, options);

    /// <inheritdoc cref="Association{TFirst, TSecond}(IEnumerable{TFirst}, IEnumerable{TSecond}, PairedStatistic,
    /// Alternative, BootstrapOptions)"/>
    [OverloadResolutionPriority(1)]
    public static TestResult Association<TFirst, TSecond>(
        IEnumerable<TFirst> first, IEnumerable<TSecond> second, PairedStatistic statistic, BootstrapOptions? options) =>
        Association(first, second, statistic, Alternative.TwoSided, options);
}
