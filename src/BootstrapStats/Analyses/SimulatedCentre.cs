namespace BootstrapStats;

/// <summary>
/// Finds a statistic's value in a fitted world, for any statistic and any model: on many times the data it has all but
/// lost its bias, and what is left is extrapolated away. The long samples are the run's own resamples, pooled, so most
/// of their noise cancels in the bias.
/// </summary>
internal static class SimulatedCentre
{
    /// <summary>How many resamples make a long sample.</summary>
    public const int Parts = 16;

    private const int FewestSamples = 16;

    /// <summary>Beyond this a long sample would take too much memory, and the bias is negligible.</summary>
    private const int MostRows = 1 << 18;

    /// <summary>A centre within this many of its Monte Carlo errors of the estimate is taken to be it.</summary>
    private const double Indistinct = 4;

    /// <summary>
    /// No estimator is biased by more standard errors than this: the function has changed its meaning.
    /// </summary>
    private const double GreatestBias = 2;

    /// <summary>Beyond this many standard errors, a bias must be seen to fall as 1/n.</summary>
    private const double UsualBias = 0.6;

    /// <param name="analysis">Gives the estimates and the ordinary replicates.</param>
    /// <param name="key">The streams of the run.</param>
    /// <param name="options">The options of the run.</param>
    /// <param name="createPooled">See <see cref="Analysis.Pooled"/>.</param>
    public static double[] Find(
        Analysis analysis, StreamKey key, BootstrapOptions options, Func<int, Pooling, Replicator> createPooled)
    {
        int count = LongSamples(options), width = analysis.Width;

        // A function that was written for n rows may well fail on more.
        BootstrapOptions lenient = options with { CountExceptionsAsFailures = true, Progress = null };
        ReplicateTable? Spaced(Func<Replicator> create) => analysis.Any(scheme => scheme.RowCount > MostRows)
            ? null
            : new(Engine.Run(new(BootstrapStage.Replicates, count, width, () => Every(create())), lenient), width);
        ReplicateTable? pooled = Spaced(() => createPooled(Parts, Pooling.Joined)),
            single = Spaced(() => analysis.CreateReplicator(key));
        ReplicateTable? all = null, middling = null;

        var mergers = new Deferred<bool[]>(() => MergedLabels.Find(analysis, key, options));

        // A trend, a fixed index or a standard error settles too, but on a value that is no centre.
        bool IsCredible(int component, double centre)
        {
            var (shorter, longer) = (new Descriptives(single![component]), new Descriptives(pooled![component]));
            double bias = Math.Abs(shorter.Mean - centre) / shorter.Deviation(shorter.Count - 1);
            if (bias <= UsualBias + 2 / Math.Sqrt(count) || bias > GreatestBias + 2 / Math.Sqrt(count))
                return bias <= GreatestBias;
            middling ??= Spaced(() => createPooled(4, Pooling.Joined));
            return middling!.HasEnough(component) && Math.Abs(
                (new Descriptives(middling[component]).Mean - longer.Mean) / (shorter.Mean - longer.Mean) - 0.2) < 0.07;
        }

        // A sum or a maximum has no value in a population. Its expectation in samples of this size stands in.
        (double, double) Expectation(int component)
        {
            all ??= new(Passes.Replicates(analysis, key, 0, options.Replicates, lenient), width);
            if (!all.HasEnough(component))
                return (analysis.Estimates[component], 0);
            var spread = new Descriptives(all[component]);
            return (spread.Mean, spread.Deviation(spread.Count * (spread.Count - 1)));
        }

        return [.. analysis.Estimates.Select((estimate, component) =>
        {
            bool IsEstimate((double Value, double Error) centre) =>
                Math.Abs(centre.Value - estimate) <= Indistinct * centre.Error + Rounding.Of(estimate);
            (double Value, double Error) found =
                pooled?.HasEnough(component) == true && single?.HasEnough(component) == true
                && Limit(pooled[component], single[component]) is { } limit
                && (IsEstimate(limit) || (IsCredible(component, limit.Value) && !mergers.Value[component]))
                    ? limit
                    : Expectation(component);
            return IsEstimate(found) ? estimate : found.Value;
        })];
    }

    /// <summary>How many long samples the resamples of a run make.</summary>
    public static int LongSamples(BootstrapOptions options) =>
        Math.Max(FewestSamples, (options.Replicates + 1) / Parts);

    private static Replicator Every(Replicator replicator) =>
        Replicator.From((sample, values) => replicator.Compute(sample * Parts, values));

    /// <summary>Where the statistic is heading, and the error of that. Null if it does not settle.</summary>
    private static (double Value, double Error)? Limit(double[] pooled, double[] single)
    {
        var (longer, shorter) = (new Descriptives(pooled), new Descriptives(single));
        (double narrow, double wide) = (longer.Deviation(longer.Count - 1), shorter.Deviation(shorter.Count - 1));
        if (!(narrow < wide * Math.Pow(Parts, -0.25)))
            return null;

        // A quantile of counts comes to rest on one value.
        double middle = Selection.SelectInplace(pooled.ToArray(), pooled.Length / 2);
        if (2 * pooled.Count(value => value == middle) > pooled.Length)
            return (middle, 0);

        // Few samples may understate their own spread, so the error is at least what the ordinary ones imply.
        narrow = Math.Max(narrow, wide / Math.Sqrt(Parts));
        return (longer.Mean + (longer.Mean - shorter.Mean) / (Parts - 1),
            double.Hypot(narrow * Parts, wide) / (Parts - 1) / Math.Sqrt(longer.Count));
    }
}
