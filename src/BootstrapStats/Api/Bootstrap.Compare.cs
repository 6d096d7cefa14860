namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>Bootstraps the statistic of the first sample minus that of an independent second one.</summary>
    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    /// <example>
    /// <code>
    /// double[] before = [112, 98, 105, 131, 120, 99, 143, 108, 117, 102, 125, 110];
    /// double[] after = [91, 84, 102, 88, 95, 79, 110, 86, 93, 90, 99, 83];
    /// Console.WriteLine(Bootstrap.Compare(after, before, Statistic.Mean, Contrast.RelativeChange));
    /// </code>
    /// </example>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<T> statistic, BootstrapOptions? options = null) =>
        Compare(first, second, statistic, Contrast.Difference, options: options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericStatistic statistic, BootstrapOptions? options = null) =>
        Compare(first, second, statistic, Contrast.Difference, options: options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    public static BootstrapResult Compare<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> first, IEnumerable<(TFirst, TSecond)> second, PairedStatistic statistic,
        BootstrapOptions? options = null) =>
        Compare(first, second, statistic, Contrast.Difference, options: options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double> statistic, BootstrapOptions? options = null) =>
        Compare(first, second, statistic, Contrast.Difference, options: options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], decimal> statistic, BootstrapOptions? options = null) =>
        Compare(first, second, statistic, Contrast.Difference, options: options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    public static VectorResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double[]> statistic, BootstrapOptions? options = null) =>
        Compare(first, second, statistic, Contrast.Difference, options: options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, BootstrapOptions)"/>
    public static VectorResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, VectorStatistic<T> statistic, BootstrapOptions? options = null) =>
        Compare(first, second, statistic, Contrast.Difference, options: options);

    /// <summary>Bootstraps a comparison of two independent samples, each resampled apart from the other.</summary>
    /// <param name="first">At least two rows, such as the treated group.</param>
    /// <param name="second">At least two rows, such as the control group.</param>
    /// <param name="statistic">
    /// What to compute from each sample. A function runs on several threads at once. Vectors are compared component by
    /// component.
    /// </param>
    /// <param name="contrast">How the two values are compared.</param>
    /// <param name="firstResampler">How the first sample is resampled; <see cref="Resampler.Iid"/> by default.</param>
    /// <param name="secondResampler">
    /// How the second sample is resampled; <see cref="Resampler.Iid"/> by default.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<T> statistic, Contrast contrast,
        DataResampler? firstResampler = null, DataResampler? secondResampler = null,
        BootstrapOptions? options = null) =>
        new(ExecuteContrast(
            first, second, Check.NotNull(statistic).Estimator, contrast, (firstResampler, secondResampler), options));

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, NumericStatistic statistic, Contrast contrast,
        DataResampler? firstResampler = null, DataResampler? secondResampler = null, BootstrapOptions? options = null) =>
        Compare(
            Numbers.AsDoubles(first), Numbers.AsDoubles(second), (Statistic<double>)statistic, contrast, firstResampler,
            secondResampler, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> first, IEnumerable<(TFirst, TSecond)> second, PairedStatistic statistic,
        Contrast contrast,
        DataResampler? firstResampler = null, DataResampler? secondResampler = null, BootstrapOptions? options = null) =>
        Compare(
            Numbers.AsDoubles(first), Numbers.AsDoubles(second), (Statistic<(double, double)>)statistic, contrast,
            firstResampler, secondResampler, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double> statistic, Contrast contrast,
        DataResampler? firstResampler = null, DataResampler? secondResampler = null,
        BootstrapOptions? options = null) =>
        Compare(
            first, second, Statistic.Of(Check.NotNull(statistic)), contrast, firstResampler, secondResampler, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], decimal> statistic, Contrast contrast,
        DataResampler? firstResampler = null, DataResampler? secondResampler = null,
        BootstrapOptions? options = null) =>
        Compare(first, second, Statistic.OfDecimal(statistic), contrast, firstResampler, secondResampler, options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static VectorResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, Func<T[], double[]> statistic, Contrast contrast,
        DataResampler? firstResampler = null, DataResampler? secondResampler = null,
        BootstrapOptions? options = null) =>
        Compare(
            first, second, Statistic.OfVector(Check.NotNull(statistic)), contrast, firstResampler, secondResampler,
            options);

    /// <inheritdoc cref="Compare{T}(IEnumerable{T}, IEnumerable{T}, Statistic{T}, Contrast, DataResampler,
    /// DataResampler, BootstrapOptions)"/>
    public static VectorResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, VectorStatistic<T> statistic, Contrast contrast,
        DataResampler? firstResampler = null, DataResampler? secondResampler = null,
        BootstrapOptions? options = null) =>
        new(ExecuteContrast(
            first, second, Check.NotNull(statistic).Estimator, contrast, (firstResampler, secondResampler), options));

    /// <summary>
    /// Bootstraps a function of any number of independent samples, each resampled apart from the others.
    /// </summary>
    /// <param name="samples">The samples, each of at least two rows.</param>
    /// <param name="statistic">
    /// Gets one resample of each. It runs on several threads at once, and may sort or overwrite the arrays.
    /// </param>
    /// <param name="resamplers">One for each sample; <see cref="Resampler.Iid"/> by default.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static BootstrapResult Compare<T>(
        IEnumerable<IEnumerable<T>> samples, Func<T[][], double> statistic,
        IEnumerable<DataResampler>? resamplers = null, BootstrapOptions? options = null)
    {
        Check.NotNull(statistic);
        return Compare(samples, rows => new[] { statistic(rows) }, resamplers, options)[0];
    }

    /// <inheritdoc cref="Compare{T}(IEnumerable{IEnumerable{T}}, Func{T[][], double}, IEnumerable{DataResampler},
    /// BootstrapOptions)"/>
    public static VectorResult Compare<T>(
        IEnumerable<IEnumerable<T>> samples, Func<T[][], double[]> statistic,
        IEnumerable<DataResampler>? resamplers = null, BootstrapOptions? options = null)
    {
        BootstrapOptions resolved = BootstrapOptions.Resolve(options);
        Dataset<T>[] data = [.. Check.NotNull(samples)
            .Select((sample, j) => Dataset<T>.Read(sample, resolved.NonFinite, Invariant($"samples[{j}]")))];
        Check.That(data.Length, data.Length > 0, "at least 1", "The number of samples");
        DataResampler?[] schemes = resamplers?.ToArray() ?? new DataResampler?[data.Length];
        Check.SameLength(schemes.Length, nameof(resamplers), data.Length, nameof(samples));
        var analysis = new SamplesFunctionAnalysis<T>(
            [.. data.Zip(schemes, (sample, resampler) => BoundSample<T>.Bind(sample, resampler, resolved.Replicates))],
            Check.NotNull(statistic));
        analysis.RequireEstimates(nameof(statistic));
        return new(BootstrapRun.Execute(analysis, resolved));
    }

    private static BootstrapRun ExecuteContrast<T>(
        IEnumerable<T> first, IEnumerable<T> second, Estimator<T> statistic, Contrast contrast,
        (DataResampler? First, DataResampler? Second) resamplers, BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        NonFiniteRows nonFinite = statistic.NonFiniteUnder(options);
        return ExecuteContrast(
            Dataset<T>.Read(first, nonFinite), Dataset<T>.Read(second, nonFinite), statistic, contrast, resamplers,
            options);
    }

    private static BootstrapRun ExecuteContrast<T>(
        Dataset<T> first, Dataset<T> second, Estimator<T> statistic, Contrast contrast,
        (DataResampler? First, DataResampler? Second) resamplers, BootstrapOptions options)
    {
        Check.Defined(contrast);
        var analysis = new ContrastAnalysis(
            SampleAnalysis<T>.Create(first, statistic, resamplers.First, options),
            SampleAnalysis<T>.Create(second, statistic, resamplers.Second, options), contrast);
        analysis.RequireEstimates(nameof(statistic));
        return BootstrapRun.Execute(analysis, options);
    }
}
