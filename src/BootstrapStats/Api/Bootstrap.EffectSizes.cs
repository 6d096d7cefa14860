namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>Bootstraps <see cref="Statistic.CohensD"/> of two independent samples of numbers.</summary>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first, IEnumerable<T> second, TwoSampleStatistic statistic, BootstrapOptions? options = null) =>
        Compare(first, second, statistic, null, null, options);

    /// <summary>
    /// Bootstraps <see cref="Statistic.CohensD"/> of two independent samples, each with a resampler of its own.
    /// </summary>
    public static BootstrapResult Compare<T>(
        IEnumerable<T> first,
        IEnumerable<T> second,
        TwoSampleStatistic statistic,
        DataResampler? firstResampler,
        DataResampler? secondResampler,
        BootstrapOptions? options = null)
    {
        Check.NotNull(statistic);
        BootstrapOptions resolved = BootstrapOptions.Resolve(options);
        BoundSample<double> Bind(IEnumerable<T> rows, DataResampler? resampler, string name)
        {
            var data = Dataset<double>.Read(Numbers.AsDoubles(rows, name), resolved.DropNonFinite, name);
            var sample = BoundSample<double>.Bind(
                data, resampler, resolved.Replicates, () => Statistic.Mean.Estimator.Influence(data.Rows, resolved));
            return SurveyRules.Apply(sample, Statistic.Mean.Estimator);
        }

        var analysis = new CohensDAnalysis(
            Bind(first, firstResampler, nameof(first)), Bind(second, secondResampler, nameof(second)))
        {
            DeclaredRange = statistic.Range,
        };
        analysis.RequireEstimates(nameof(statistic));
        statistic.Range.Require(analysis.Estimates[0], statistic.Name, "first and second");
        return new(BootstrapRun.Execute(analysis, resolved));
    }
}
