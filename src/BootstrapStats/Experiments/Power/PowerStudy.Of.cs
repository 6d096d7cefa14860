namespace BootstrapStats;

public sealed partial class PowerStudy
{
    /// <summary>Starts a plan from pilot data.</summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="pilot">Rows like those that the control will have, such as last month's. It may be a tally.</param>
    /// <param name="statistic">What the arms will be compared by. It must be positive on the pilot.</param>
    /// <param name="resampler">
    /// <see cref="Resampler.Iid"/>, the default, if rows will be randomised; <c>Resampler.Cluster</c> if groups of
    /// them will.
    /// </param>
    /// <param name="level">The confidence level of the experiment, strictly between 0 and 1.</param>
    /// <param name="samples">How many experiments to simulate at each size. 2,000 gives a power to about ±0.01.</param>
    /// <param name="options">The seed, threads and so on.</param>
    /// <example>
    /// <code>
    /// Tally lastMonth = Tally.Binary(events: 2_500, trials: 50_000);
    /// int usersForEachArm = PowerStudy.Of(lastMonth, Statistic.Mean).UnitsFor(lift: 0.05, power: 0.8);
    /// </code>
    /// </example>
    public static PowerStudy Of<T>(
        IEnumerable<T> pilot, Statistic<T> statistic, DataResampler? resampler = null, double level = 0.95,
        int samples = 2000, BootstrapOptions? options = null) =>
        Create(nonFinite => Dataset<T>.Read(pilot, nonFinite, nameof(pilot)), statistic, resampler, level, samples, options);

    /// <inheritdoc cref="Of{T}(IEnumerable{T}, Statistic{T}, DataResampler, double, int, BootstrapOptions)"/>
    public static PowerStudy Of<T>(
        IEnumerable<T> pilot, NumericStatistic statistic, DataResampler? resampler = null, double level = 0.95,
        int samples = 2000, BootstrapOptions? options = null) =>
        Of(Numbers.AsDoubles(pilot), (Statistic<double>)statistic, resampler, level, samples, options);

    /// <inheritdoc cref="Of{T}(IEnumerable{T}, Statistic{T}, DataResampler, double, int, BootstrapOptions)"/>
    public static PowerStudy Of<T>(
        IEnumerable<T> pilot, Func<T[], double> statistic, DataResampler? resampler = null, double level = 0.95,
        int samples = 2000, BootstrapOptions? options = null) =>
        Of(pilot, Statistic.Of(Check.NotNull(statistic)), resampler, level, samples, options);

    /// <summary>Starts a plan from a value that is selected from each row of pilot data.</summary>
    /// <typeparam name="TRow">The type of a row.</typeparam>
    /// <typeparam name="TValue">The type of the selected value.</typeparam>
    /// <typeparam name="T">What the statistic takes.</typeparam>
    /// <param name="pilot">Rows like those that the control will have, such as last month's.</param>
    /// <param name="value">Gives what the statistic takes of a row: a number, a boolean, a time, or a tuple of two.</param>
    /// <param name="statistic">What the arms will be compared by. It must be positive on the pilot.</param>
    /// <param name="resampler">
    /// <c>Resampler.Cluster</c> if groups of rows will be randomised. Its selector gets whole rows.
    /// </param>
    /// <param name="level">The confidence level of the experiment, strictly between 0 and 1.</param>
    /// <param name="samples">How many experiments to simulate at each size.</param>
    /// <param name="options">The seed, threads and so on.</param>
    public static PowerStudy Of<TRow, TValue, T>(
        IEnumerable<TRow> pilot, Func<TRow, TValue> value, Statistic<T> statistic, DataResampler? resampler = null,
        double level = 0.95, int samples = 2000, BootstrapOptions? options = null) =>
        Create(
            nonFinite => Dataset<T>.Select(pilot, value, nonFinite, nameof(pilot)), statistic, resampler, level, samples,
            options);

    private static PowerStudy Create<T>(
        Func<NonFiniteRows, Dataset<T>> read, Statistic<T> statistic, DataResampler? resampler, double level, int samples,
        BootstrapOptions? options)
    {
        Estimator<T> estimator = Check.NotNull(statistic).Estimator;
        Check.Level(level);
        Check.That(samples, samples is >= 1 and <= 1_000_000, "from 1 to 1,000,000; 2,000 suits most work");
        options = BootstrapOptions.Resolve(options).WithoutHook();
        using Cancellation.Scope watch = options.Watch();
        Dataset<T> data = read(estimator.NonFiniteWithoutNaN(options));
        var given = SampleAnalysis<T>.Create(data, estimator, resampler, options);
        RequirePlannable(given, resampler);
        var result = new BootstrapResult(BootstrapRun.Execute(given, options));
        if (result.Distribution.Replicates.IsDegenerate)
        {
            throw new ArgumentException(
                $"'{result.Name}' is the same on every resample of the pilot, so nothing shows how it varies. Use a larger "
                + "pilot or, if many values are tied, a mean.", nameof(statistic));
        }

        Analysis known = given.AsBuiltIn(0) ?? given;
        bool hasClusters = known.Design.HasGroupedRows;

        // A count of events in clusters has no ceiling, and is no share.
        double? share = known.Kind is StatisticKind.Share own && (!hasClusters || double.IsFinite(own.Range.Greatest))
            ? result.Estimate / own.Whole
            : null;
        Pilot pilot = share is { } chance && !hasClusters && known.Kind is StatisticKind.Share { Weights: null }
            ? new SharePilot(chance)
            : new RowPilot<T>(data.Rows, estimator, known, options) { Share = share };
        ValueRange range = share is null ? known.Kind.Range : new(0, result.Estimate / share.Value);
        return new(result, known, new(pilot, level, samples, options), range, level);
    }

    private static void RequirePlannable(Analysis analysis, DataResampler? resampler)
    {
        if (analysis.Samples[0].Scheme is not ({ DrawsUniformly: true } or { DrawsUnits: true } or { Counted: not null })
            or not { Scale: null, Basis: SchemeBasis.Sample, Dependence.Units.StratumCount: 1 })
        {
            throw new ArgumentException(
                $"resampler is {resampler}, but an experiment randomises rows or clusters. Leave it out, or use "
                + "Resampler.Cluster without strata.", nameof(resampler));
        }

        MethodChecks.RequireFixedValue(analysis);
        Check.That(
            analysis.Estimates[0], analysis.Estimates[0] > 0,
            "positive for a lift to have a meaning; use a larger pilot, or a statistic that is positive",
            $"The pilot's {analysis.Names[0]}");
    }
}
