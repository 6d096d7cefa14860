namespace BootstrapStats;

// Two-sided tests, with the options straight after what is tested.
public static partial class BootstrapTest
{
    /// <inheritdoc cref="OneSample{T}(IEnumerable{T}, Statistic{double}, double, Alternative, BootstrapOptions)"/>
    [OverloadResolutionPriority(1)]
    public static TestResult OneSample<T>(
        IEnumerable<T> data, Statistic<double> statistic, double nullValue, BootstrapOptions? options) =>
        OneSample(data, statistic, nullValue, Alternative.TwoSided, options);

    /// <inheritdoc cref="Paired{T}(IEnumerable{T}, IEnumerable{T}, Statistic{double}, Alternative, BootstrapOptions)"/>
    [OverloadResolutionPriority(1)]
    public static TestResult Paired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<double> statistic, BootstrapOptions? options) =>
        Paired(first, second, statistic, Alternative.TwoSided, options);

    /// <inheritdoc cref="Independent{T}(IEnumerable{T}, IEnumerable{T}, Statistic{double}, Alternative,
    /// BootstrapOptions)"/>
    [OverloadResolutionPriority(1)]
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<double> statistic, BootstrapOptions? options) =>
        Independent(first, second, statistic, Alternative.TwoSided, options);
}
