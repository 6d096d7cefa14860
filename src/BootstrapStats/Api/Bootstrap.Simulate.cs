namespace BootstrapStats;

public static partial class Bootstrap
{
    private const int ShortestHistory = 5, MostSteps = 10_000_000;

    /// <summary>
    /// Simulates future paths that are like a history, and gives the distribution of an outcome of them, such as final
    /// wealth or the week in which a backlog is done. It allows for the history being only a sample.
    /// </summary>
    /// <typeparam name="T">The type of a step: a number or, for several series together, an array or a record.</typeparam>
    /// <param name="history">
    /// At least 5 steps, oldest first. Give what each step adds, such as returns or items done, and not running totals.
    /// </param>
    /// <param name="steps">The length of each path, from 1 to 10,000,000. It may exceed that of the history.</param>
    /// <param name="outcome">
    /// Gives the number of interest from a path, or infinity for what never happens on it. It runs on several threads at
    /// once, and may overwrite the array but must not keep it.
    /// </param>
    /// <param name="resampler">
    /// <see cref="Resampler.Iid"/>, the default, if steps are independent. Otherwise one that draws blocks, such as
    /// <see cref="Resampler.Stationary(double?)"/>.
    /// </param>
    /// <param name="options">The number of paths, which is that of the replicates, the seed, threads and so on.</param>
    /// <example>
    /// <code>
    /// int[] itemsEachWeek = [4, 7, 2, 5, 0, 6, 9, 3, 5, 4, 8, 6];
    /// SimulationResult quarter = Bootstrap.Simulate(itemsEachWeek, steps: 13, weeks => weeks.Sum());
    /// Console.WriteLine($"There is an 85% chance of at least {quarter.Quantile(0.15)} items.");
    /// </code>
    /// </example>
    public static SimulationResult Simulate<T>(
        IEnumerable<T> history, int steps, Func<T[], double> outcome, DataResampler? resampler = null,
        BootstrapOptions? options = null)
    {
        Check.That(steps, steps is >= 1 and <= MostSteps, Invariant($"from 1 to {MostSteps:N0}"));
        Check.NotNull(outcome);
        options = BootstrapOptions.Resolve(options).WithoutHook();
        using Cancellation.Scope watch = options.Watch();
        BoundSample<T> past = BindHistory(history, resampler, options);
        var key = StreamKey.FromSeed(options.Seed!.Value);
        var job = new Job(BootstrapStage.Replicates, options.Replicates, 1, () =>
        {
            var paths = new FuturePaths<T>(past.Data.Rows, past.Scheme, key, steps);
            return Replicator.From((replicate, value) => value[0] = outcome(paths.Of(replicate)));
        });
        return new(
            past.Scheme, [.. past.Origin.Warnings, .. HistoryWarnings.Of(past.Data, past.Scheme)], steps,
            Engine.Run(job, options), options.Seed.Value);
    }

    /// <summary>Simulates future paths of independent steps that are like those of a history.</summary>
    /// <typeparam name="T">The type of a step: a number or, for several series together, an array or a record.</typeparam>
    /// <param name="history">At least 5 steps. Give what each adds, such as returns or items done.</param>
    /// <param name="steps">The length of each path, from 1 to 10,000,000.</param>
    /// <param name="outcome">
    /// Gives the number of interest from a path, or infinity for what never happens on it. It runs on several threads at
    /// once.
    /// </param>
    /// <param name="options">The number of paths, which is that of the replicates, the seed, threads and so on.</param>
    [OverloadResolutionPriority(1)]
    public static SimulationResult Simulate<T>(
        IEnumerable<T> history, int steps, Func<T[], double> outcome, BootstrapOptions? options) =>
        Simulate(history, steps, outcome, null, options);

    private static BoundSample<T> BindHistory<T>(IEnumerable<T> history, DataResampler? resampler, BootstrapOptions options)
    {
        var data = Dataset<T>.Read(Counting.RequireOrder(history), options.NonFinite, nameof(history));
        int length = data.Rows.Length;
        if (length < ShortestHistory)
        {
            throw new ArgumentException(
                Invariant($"history has {length} steps, but at least {ShortestHistory} are needed to show how steps vary. ")
                + "Give a longer history, or cut it finer, as into days in place of weeks.", nameof(history));
        }

        var past = BoundSample<T>.Bind(data, resampler, options.Replicates);
        if (past.Scheme is not ({ DrawsUniformly: true } or { Form: ResampleForm.Blocks }))
        {
            throw new ArgumentException(
                $"resampler is {resampler}, which cannot make a path of another length. Use Resampler.Iid, or one that "
                + "draws blocks, such as Resampler.Stationary().", nameof(resampler));
        }

        return past.Scheme.BlockLength > length / 2.0
            ? throw new ArgumentException(
                Invariant($"history has {length} steps, too few for two blocks of {past.Scheme.BlockLength}. ")
                + "Give a longer history, or shorter blocks.", nameof(history))
            : past;
    }
}
