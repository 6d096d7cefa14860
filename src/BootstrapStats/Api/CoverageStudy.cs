namespace BootstrapStats;

/// <summary>
/// Finds how often an interval holds a known truth, by simulating many samples. The functions that you pass run on
/// several threads at once, and must use no randomness but the generator they are given.
/// </summary>
/// <example>
/// <code>
/// Console.WriteLine(CoverageStudy.Run(
///     random => Enumerable.Range(0, 20).Select(_ => random.NextDouble()), Statistic.Mean, truth: 0.5,
///     samples: 200, options: new() { Replicates = 999 }));
/// </code>
/// </example>
public static class CoverageStudy
{
    /// <summary>Studies an interval for a statistic of one sample.</summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <param name="generate">Makes one sample. It runs on several threads at once.</param>
    /// <param name="statistic">What to compute. A function runs on several threads at once.</param>
    /// <param name="truth">The value of the statistic in the population.</param>
    /// <param name="method">The interval, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="samples">How many samples to simulate. 2,000 gives a coverage near 95% to about ±0.005.</param>
    /// <param name="options">
    /// The seed, threads and progress of the study, and the number of replicates for each sample.
    /// </param>
    public static CoverageResult Run<T>(
        Func<Random, IEnumerable<T>> generate, Statistic<T> statistic, double truth, IntervalMethod? method = null,
        double level = 0.95, int samples = 2000, BootstrapOptions? options = null)
    {
        Check.NotNull(generate);
        return Run(
            (random, own) => Bootstrap.Run(generate(random), statistic, options: own).Interval(method, level), truth,
            samples, options);
    }

    /// <inheritdoc cref="Run{T}(Func{Random, IEnumerable{T}}, Statistic{T}, double, IntervalMethod, double, int, BootstrapOptions)"/>
    public static CoverageResult Run<T>(
        Func<Random, IEnumerable<T>> generate, Func<T[], double> statistic, double truth, IntervalMethod? method = null,
        double level = 0.95, int samples = 2000, BootstrapOptions? options = null) =>
        Run(generate, Statistic.Of(Check.NotNull(statistic)), truth, method, level, samples, options);

    /// <summary>Studies any interval: from another resampler, two samples, a model or a test.</summary>
    /// <param name="trial">
    /// Makes data with the generator, and its interval with the options, which carry a seed of their own. It runs on
    /// several threads at once.
    /// </param>
    /// <param name="truth">The value that the interval should hold.</param>
    /// <param name="samples">How many samples to simulate. 2,000 gives a coverage near 95% to about ±0.005.</param>
    /// <param name="options">
    /// The seed, threads and progress of the study, and the number of replicates for each sample.
    /// </param>
    public static CoverageResult Run(
        Func<Random, BootstrapOptions, ConfidenceInterval> trial, double truth, int samples = 2000,
        BootstrapOptions? options = null)
    {
        Check.NotNull(trial);
        return Compare((random, own) => [trial(random, own)], truth, samples, options)[0];
    }

    /// <summary>
    /// Studies several intervals on the same samples. The trial always returns the same number of them.
    /// </summary>
    /// <inheritdoc cref="Run(Func{Random, BootstrapOptions, ConfidenceInterval}, double, int, BootstrapOptions)"/>
    public static ImmutableArray<CoverageResult> Compare(
        Func<Random, BootstrapOptions, IEnumerable<ConfidenceInterval>> trial, double truth, int samples = 2000,
        BootstrapOptions? options = null)
    {
        BootstrapOptions resolved = BootstrapOptions.Resolve(options);
        Check.NotNull(trial);
        Check.Finite(truth);
        Check.That(
            samples, samples is >= 1 and <= BootstrapOptions.MaxReplicates,
            "from 1 to 100,000,000; 2,000 suits most work");
        var key = StreamKey.FromSeed(resolved.Seed!.Value);
        ConfidenceInterval[] Intervals(ReplicateRandom random, int sample) =>
            [.. trial(random, resolved.ForInnerRun() with { Seed = random.Start(sample).NextInt64(1L << 53) })];

        ConfidenceInterval[] first = FirstIntervals(sample => Intervals(new(key), sample), samples, resolved);
        int width = CoverageResult.Numbers * first.Length;
        double[] values = Engine.Run(new(BootstrapStage.Samples, samples, width, () =>
        {
            var random = new ReplicateRandom(key);
            return Replicator.From((sample, numbers) => Record(Intervals(random, sample), truth, numbers));
        }), resolved);
        return [.. first.Select((interval, column) => new CoverageResult(interval, [.. Enumerable.Range(0, samples)
            .Select(sample => sample * width + column * CoverageResult.Numbers)
            .Select(at => (values[at], values[at + 1], values[at + 2]))], resolved.Seed.Value))];
    }

    /// <summary>The first sample that works tells how many intervals there are, and what they are called.</summary>
    private static ConfidenceInterval[] FirstIntervals(
        Func<int, ConfidenceInterval[]> intervals, int samples, BootstrapOptions options)
    {
        for (int sample = 0; ; sample++)
        {
            try
            {
                return intervals(sample);
            }
            catch (Exception exception)
                when (options.CountExceptionsAsFailures && sample < Math.Min(100, samples - 1)
                    && exception is not OperationCanceledException)
            {
                // The pass itself counts this sample as failed.
            }
        }
    }

    private static void Record(ConfidenceInterval[] intervals, double truth, Span<double> numbers)
    {
        Check.SameLength(
            intervals.Length, "What the trial returned", numbers.Length / CoverageResult.Numbers, "its first result");
        foreach (ConfidenceInterval interval in intervals)
        {
            (numbers[0], numbers[1], numbers[2]) =
                (interval.Upper < truth ? -1 : interval.Lower > truth ? 1 : 0, interval.Width,
                    interval.Warnings.IsEmpty ? 0 : 1);
            numbers = numbers[CoverageResult.Numbers..];
        }
    }
}
