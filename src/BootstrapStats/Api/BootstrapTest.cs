namespace BootstrapStats;

/// <summary>
/// Tests that resample under the null hypothesis. A function that you pass runs on several threads at once; it may sort
/// or overwrite the array it is given, but must not keep it.
/// </summary>
/// <example>
/// <code>
/// double[] before = [112, 98, 105, 131, 120, 99, 143, 108, 117, 102, 125, 110];
/// double[] after = [91, 84, 102, 88, 95, 79, 110, 86, 93, 90, 99, 83];
/// TestResult test = BootstrapTest.Independent(after, before, Statistic.Mean, Alternative.Less);
/// Console.WriteLine(test.PValue);
/// </code>
/// </example>
public static partial class BootstrapTest
{
    /// <summary>
    /// Tests the location of one sample. With a standard error, as for the mean, it is the bootstrap t test on the data
    /// shifted to the null value. Without one, as for the median, it inverts the default interval.
    /// </summary>
    /// <param name="data">At least two numbers.</param>
    /// <param name="statistic">A measure of location, such as the mean or the median.</param>
    /// <param name="nullValue">Its value under the null.</param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult OneSample<T>(
        IEnumerable<T> data, Statistic<double> statistic, double nullValue,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null)
    {
        Check.Finite(nullValue);
        Check.Defined(alternative);
        options?.Hook?.Declare(new[] { nullValue });
        return Bootstrap.Run(Numbers.AsDoubles(data), statistic, options: options).Test(nullValue, alternative);
    }

    /// <summary>Tests that the differences first − second of paired observations have the location 0.</summary>
    /// <param name="first">At least two numbers.</param>
    /// <param name="second">One number for each of the first.</param>
    /// <param name="statistic">A measure of location, such as the mean or the median.</param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Paired<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<double> statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        Check.Defined(alternative);
        Estimator<double> estimator = Check.NotNull(statistic).Estimator;
        var analysis = SampleAnalysis<double>.Create(
            PairedData.Differences(first, second, estimator.NonFiniteWithoutNaN(options)), estimator, null, options);
        return new BootstrapResult(BootstrapRun.Execute(analysis, options)).Test(0, alternative);
    }

    /// <summary>
    /// Tests that two independent samples have the same location, as by resampling each shifted to a common one. Their
    /// spreads and shapes may differ: for the mean it is the bootstrap form of Welch's test.
    /// </summary>
    /// <param name="first">At least two numbers.</param>
    /// <param name="second">At least two numbers.</param>
    /// <param name="statistic">A measure of location, such as the mean or the median.</param>
    /// <param name="alternative">What counts as evidence against the null; greater means that the first is.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<double> statistic,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null)
    {
        Check.Defined(alternative);
        return Bootstrap.Compare(Numbers.AsDoubles(first), Numbers.AsDoubles(second), statistic, options)
            .Test(0, alternative);
    }

    /// <summary>
    /// Tests that two independent samples have the same location, each with its own clusters, strata or blocks.
    /// </summary>
    /// <param name="first">At least two numbers.</param>
    /// <param name="second">At least two numbers.</param>
    /// <param name="statistic">The measure of location.</param>
    /// <param name="firstResampler">How the first sample is resampled, or null for independent rows.</param>
    /// <param name="secondResampler">The same for the second.</param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    [OverloadResolutionPriority(-1)]
    public static TestResult Independent<T>(
        IEnumerable<T> first, IEnumerable<T> second, Statistic<double> statistic, DataResampler? firstResampler,
        DataResampler? secondResampler, Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null)
    {
        Check.Defined(alternative);
        return Bootstrap.Compare(
            Numbers.AsDoubles(first), Numbers.AsDoubles(second), statistic, Contrast.Difference, firstResampler,
            secondResampler, options).Test(0, alternative);
    }

    /// <summary>
    /// Sets your own test statistic against its distribution under your own null model, which also gives its critical
    /// values.
    /// </summary>
    /// <param name="data">At least two rows.</param>
    /// <param name="statistic">The test statistic. It runs on several threads at once.</param>
    /// <param name="nullModel">
    /// Makes resamples for which the null is true, as a parametric resampler does when it fits the restricted model.
    /// </param>
    /// <param name="alternative">Which values of the statistic are evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult UnderNull<T>(
        IEnumerable<T> data, Func<T[], double> statistic, DataResampler nullModel,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null) =>
        UnderNull(data, statistic, rows => rows, Check.NotNull(nullModel), alternative, options);

    /// <summary>
    /// Sets your own test statistic against its distribution in resamples of the data after you have made the null true
    /// of it.
    /// </summary>
    /// <param name="data">At least two rows.</param>
    /// <param name="statistic">The test statistic. It runs on several threads at once.</param>
    /// <param name="imposeNull">
    /// Gets a copy of the data, once, and returns as many rows for which the null is true.
    /// </param>
    /// <param name="resampler">How those rows are resampled; <see cref="Resampler.Iid"/> by default.</param>
    /// <param name="alternative">Which values of the statistic are evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult UnderNull<T>(
        IEnumerable<T> data, Func<T[], double> statistic, Func<T[], T[]> imposeNull, DataResampler? resampler = null,
        Alternative alternative = Alternative.TwoSided, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        Estimator<T> estimator = Statistic.Of(Check.NotNull(statistic)).Estimator;
        Dataset<T> observed = Dataset<T>.Read(data, options.DropNonFinite).WrittenOut("Use BootstrapTest.OneSample.");
        T[] restricted = Dataset<T>.Read(
            Check.NotNull(imposeNull)([.. observed.Rows]), dropNonFinite: false, "imposeNull(data)").Rows;
        Check.SameLength(restricted.Length, "imposeNull(data)", observed.Rows.Length, nameof(data));
        var sample = BoundSample<T>.Bind(observed with { Rows = restricted }, resampler, options.Replicates);
        if (!sample.Scheme.MakesWholeSamples)
        {
            throw new ArgumentException(
                $"The resampler is {sample.Scheme.Name}, but a null model must make whole samples of rows. "
                + $"Choose another.", nameof(resampler));
        }

        options.Hook?.Declare([observed.Rows]);
        var analysis = new SampleAnalysis<T>(sample, estimator);
        double value = statistic([.. observed.Rows]);
        return new NullRun(
            $"Bootstrap test: {analysis.Description}", estimator.Name, value,
            key => analysis.CreateReplicator(key))
        {
            Resolution = Sensitivity.Resolution([observed.Rows], rows => statistic(rows[0]), value),
            Warnings = analysis.Warnings.Where(warning =>
                warning.Code is not (WarningCode.OffCentre or WarningCode.SerialCorrelation)),
        }.From(analysis).Execute(alternative, options);
    }
}
