namespace BootstrapStats;

/// <summary>
/// The leave-one-out jackknife. A built-in statistic costs O(n) or O(n log n) in all. A function is called once for
/// each unit, on several threads at once.
/// </summary>
/// <example>
/// <code>
/// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
/// Console.WriteLine(Jackknife.Run(weights, Statistic.StandardDeviation));
/// </code>
/// </example>
public static partial class Jackknife
{
    /// <summary>Computes a statistic with each unit left out in turn.</summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="data">At least two rows.</param>
    /// <param name="statistic">What to compute.</param>
    /// <param name="resampler">Says what a unit is, such as a cluster. By default it is a row.</param>
    /// <param name="options">
    /// Threads, progress, cancellation and the dropping of rows. The seed and the number of replicates play no part.
    /// </param>
    /// <exception cref="InvalidOperationException">The statistic has no finite value without some unit.</exception>
    public static JackknifeResult Run<T>(
        IEnumerable<T> data, Statistic<T> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Execute(nonFinite => Dataset<T>.Read(data, nonFinite), Check.NotNull(statistic).Estimator, resampler, options)[0];

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static JackknifeResult Run<T>(
        IEnumerable<T> data, NumericStatistic statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(Numbers.AsDoubles(data), (Statistic<double>)statistic, resampler, options);

    /// <typeparam name="TFirst">The type of a pair's first number.</typeparam>
    /// <typeparam name="TSecond">The type of a pair's second number.</typeparam>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static JackknifeResult Run<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> data, PairedStatistic statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(Numbers.AsDoubles(data), (Statistic<(double, double)>)statistic, resampler, options);

    /// <summary>Computes a function with each unit left out in turn. It runs on several threads at once.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static JackknifeResult Run<T>(
        IEnumerable<T> data, Func<T[], double> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(data, Statistic.Of(Check.NotNull(statistic)), resampler, options);

    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Func{T[], double}, DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static JackknifeResult Run<T>(
        IEnumerable<T> data, Func<T[], decimal> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Run(data, Statistic.OfDecimal(statistic), resampler, options);

    /// <summary>
    /// Computes a function of several numbers with each unit left out in turn, and gives a result for each. It runs on
    /// several threads at once.
    /// </summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static ImmutableArray<JackknifeResult> Run<T>(
        IEnumerable<T> data, Func<T[], double[]> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Execute(
            nonFinite => Dataset<T>.Read(data, nonFinite), Statistic.OfVector(Check.NotNull(statistic)).Estimator,
            resampler, options);

    /// <summary>Computes a statistic of a value that is selected from each row, with each unit left out in turn.</summary>
    /// <param name="data">At least two rows.</param>
    /// <param name="value">Gives what the statistic takes of a row: a number, a boolean, a time, or a tuple of two.</param>
    /// <param name="statistic">What to compute.</param>
    /// <param name="resampler">Says what a unit is. Its selectors for clusters and strata get the whole rows.</param>
    /// <param name="options">Threads, progress, cancellation and the dropping of rows.</param>
    public static JackknifeResult Run<TRow, TValue, T>(
        IEnumerable<TRow> data, Func<TRow, TValue> value, Statistic<T> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Execute(
            nonFinite => Dataset<T>.Select(data, value, nonFinite), Check.NotNull(statistic).Estimator, resampler,
            options)[0];

    private static ImmutableArray<JackknifeResult> Execute<T>(
        Func<NonFiniteRows, Dataset<T>> read, Estimator<T> statistic, DataResampler? resampler, BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        var analysis = SampleAnalysis<T>.Create(
            read(statistic.NonFiniteUnder(options)).WrittenOut("Use Bootstrap.Run."), statistic, resampler, options);
        if (analysis.Design.IsSurvey)
        {
            throw new ArgumentException(
                $"resampler is {resampler}, whose variance the jackknife lacks. Use Bootstrap.Run.", nameof(resampler));
        }

        return [.. Passes.Jackknife(analysis, int.MaxValue, options).Select((sample, component) =>
            Elementwise.IndexOfNonFinite(sample.Values) is var bad and >= 0
                ? throw new InvalidOperationException(Invariant(
                    $"The statistic '{analysis.Names[component]}' is {sample.Values[bad]} without unit {bad}, so it "
                    + $"has no jackknife. Use more data, or the bootstrap."))
                : new JackknifeResult(
                    analysis.Names[component], analysis.Estimates[component], sample, analysis.Warnings))];
    }
}
