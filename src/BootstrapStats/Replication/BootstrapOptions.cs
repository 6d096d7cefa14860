namespace BootstrapStats;

/// <summary>How a run is carried out. The values are checked when the run starts.</summary>
public sealed record BootstrapOptions
{
    internal const int MaxReplicates = 100_000_000;

    internal static BootstrapOptions Default { get; } = new();

    /// <summary>
    /// The number of resamples B, from 2 to 100,000,000. The default, 9,999, makes (B + 1)α whole at the usual levels.
    /// </summary>
    public int Replicates { get; init; } = 9_999;

    /// <summary>
    /// The seed. The same seed gives the same resamples everywhere. With none, a fresh one is taken and reported in the
    /// result.
    /// </summary>
    public long? Seed { get; init; }

    /// <summary>
    /// The most threads to use, or −1 (the default) for one for each processor, which is also the most that a run gets.
    /// It never changes a result.
    /// </summary>
    public int MaxDegreeOfParallelism { get; init; } = -1;

    /// <summary>
    /// The number of inner resamples for each replicate, in a calibrated interval or when a statistic with no standard
    /// error of its own is studentized. The default is 200.
    /// </summary>
    public int NestedReplicates { get; init; } = 200;

    /// <summary>
    /// Whether numeric rows that hold NaN or infinity are dropped, with a warning. By default they are an error.
    /// </summary>
    public bool DropNonFinite { get; init; }

    /// <summary>
    /// Whether rows that hold NaN are passed on to your own function, so that it can fill in missing values afresh in
    /// each resample. It serves <c>Run</c>, <c>Compare</c>, <c>ComparePaired</c>, <c>Validate</c> and the jackknife.
    /// Infinity is still an error, and so is NaN for a built-in statistic. It cannot go with <see cref="DropNonFinite"/>.
    /// </summary>
    public bool AllowNaN { get; init; }

    /// <summary>
    /// Whether an exception on a resample counts as a failed replicate. By default it stops the run and is rethrown,
    /// with <c>"Replicate"</c> and <c>"Seed"</c> added to its <see cref="Exception.Data"/>.
    /// </summary>
    public bool CountExceptionsAsFailures { get; init; }

    /// <summary>
    /// Stops the run, and any reading of its result (an interval, a test, printing) that is under way when the token is
    /// cancelled. A finished result stays usable after cancellation.
    /// </summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>
    /// Receives up to about a hundred reports for each pass, in order and one at a time, from any thread. The passes
    /// that an interval needs report too, when it is first asked for; for a function they can take longer than the run.
    /// </summary>
    public IProgress<BootstrapProgress>? Progress { get; init; }

    /// <summary>Set only in the options that a planned call is given.</summary>
    internal PassHook? Hook { get; init; }

    /// <summary>What becomes of rows that are not finite, in a call that can pass them to a function.</summary>
    internal NonFiniteRows NonFinite =>
        DropNonFinite ? NonFiniteRows.Dropped : AllowNaN ? NonFiniteRows.NaNIsKept : NonFiniteRows.Refused;

    /// <summary>The checked options, with a seed.</summary>
    internal static BootstrapOptions Resolve(BootstrapOptions? options)
    {
        options = Validate(options);
        options.CancellationToken.ThrowIfCancellationRequested();

        // Fresh seeds fit a double exactly, so that they survive JSON and spreadsheets.
        return options.Seed is null ? options with { Seed = Random.Shared.NextInt64(1L << 53) } : options;
    }

    internal static BootstrapOptions Validate(BootstrapOptions? options)
    {
        options ??= Default;
        Check.That(
            options.Replicates, options.Replicates is >= 2 and <= MaxReplicates,
            "from 2 to 100,000,000; 9,999 suits most work");
        Check.That(
            options.NestedReplicates, options.NestedReplicates is >= 2 and <= MaxReplicates,
            "from 2 to 100,000,000; 200 suits most work");
        Check.That(
            options.MaxDegreeOfParallelism, options.MaxDegreeOfParallelism is -1 or > 0,
            "at least 1, or -1 for every processor");
        Check.That(
            options.AllowNaN, !(options.AllowNaN && options.DropNonFinite),
            "false when DropNonFinite is set; either drop the rows or pass them on");
        return options;
    }

    /// <summary>For the main pass and all that follows it.</summary>
    internal BootstrapOptions WithoutHook() => Hook is null ? this : this with { Hook = null };

    /// <summary>For the work of a call outside the engine.</summary>
    internal Cancellation.Scope Watch() => Cancellation.Watch(CancellationToken);

    /// <summary>For work that a finished result does on demand. A cancellation before it began does not count.</summary>
    internal BootstrapOptions ForLaterPass() =>
        CancellationToken.IsCancellationRequested && CancellationToken != Cancellation.Current
            ? this with { CancellationToken = default }
            : this;

    /// <summary>Does such work. It also heeds the token at the end, so that a caller's loop over results stops.</summary>
    internal T Read<T>(Func<T> work)
    {
        using Cancellation.Scope watch = ForLaterPass().Watch();
        T found = work();
        Cancellation.Heed();
        return found;
    }

    /// <summary>
    /// For a run inside one replicate of another, which already has the threads and reports the progress.
    /// </summary>
    internal BootstrapOptions ForInnerRun() => this with { MaxDegreeOfParallelism = 1, Progress = null, Hook = null };
}
