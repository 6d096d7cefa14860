namespace BootstrapStats;

/// <summary>
/// What the results of scalar and vector statistics have in common. Results are immutable and safe to share between
/// threads.
/// </summary>
public abstract class ResamplingResult : Reportable
{
    private protected ResamplingResult(BootstrapRun run) => Run = run;

    /// <summary>
    /// The seed: the one in the options, or the fresh one that was taken. Pass it again to repeat the run.
    /// </summary>
    public long Seed => Run.Seed;

    /// <summary>The number of resamples that were drawn, failed ones included.</summary>
    public int ReplicateCount => Run.Table.Attempted;

    /// <summary>
    /// How many resamples gave no finite value; for a vector, in any component. Infinite ones still count in limits and
    /// p-values.
    /// </summary>
    public int FailedCount => Failed.Length;

    /// <summary>The numbers of the resamples that failed, counted from 0.</summary>
    public ImmutableArray<int> FailedReplicates => Failed;

    /// <summary>How many rows of the data were dropped, under <see cref="BootstrapOptions.DropNonFinite"/>.</summary>
    public long DroppedCount => Run.Analysis.DroppedCount;

    /// <summary>
    /// The block length that was used, given or automatic; of the first sample that has one. Null without blocks.
    /// </summary>
    public double? BlockLength =>
        Run.Analysis.Samples.Select(sample => sample.Scheme.BlockLength).FirstOrDefault(length => length is not null);

    /// <summary>Doubts about the result, each with what to do about it.</summary>
    public ImmutableArray<BootstrapWarning> Warnings => Read(CollectWarnings);

    /// <summary>The value that means no effect: 1 for a ratio, and otherwise 0.</summary>
    public double NoEffect => Run.Analysis.NoEffect;

    /// <summary>Whether the numbers are relative changes, which tables and plots show in percent: 0.05 as 5%.</summary>
    public bool IsRelativeChange => Run.Analysis.Unit == Unit.Percent;

    internal BootstrapRun Run { get; }

    /// <summary>The doubts that hold for every component.</summary>
    internal IEnumerable<BootstrapWarning> RunWarnings => DefaultPolicy.Current.WarningsOf(Run);

    internal virtual ImmutableArray<int> Failed => Run.Table.Failed;

    internal abstract IReadOnlyList<BootstrapResult> Components { get; }

    internal virtual bool ListsCoefficients => false;

    /// <summary>The rows of one resample, made again from the seed. For a model, the values of its response.</summary>
    /// <typeparam name="T">The type of a row of the data.</typeparam>
    /// <param name="replicate">The resample's number, from 0 to one less than <see cref="ReplicateCount"/>.</param>
    /// <param name="sample">Which sample, from 0, when several were compared.</param>
    public T[] Resample<T>(int replicate, int sample = 0)
    {
        Array rows = Replay(replicate, sample, static (data, key, number) => data.Rows(key, number));
        if (rows is T[] same)
            return same;
        return rows is double[] numbers && Numbers.Converter<double, T>() is { } convert
            ? [.. numbers.Select(convert)]
            : throw new ArgumentException(
                $"The rows are of type {rows.GetType().GetElementType()}, not {typeof(T)}. "
                + $"Ask for that type, or use ResampleIndices.", nameof(T));
    }

    /// <summary>The positions in your data of the rows of one resample.</summary>
    /// <inheritdoc cref="Resample" path="/param"/>
    /// <exception cref="InvalidOperationException">
    /// The resampler makes new values or weights instead of choosing rows.
    /// </exception>
    public int[] ResampleIndices(int replicate, int sample = 0) =>
        Replay(replicate, sample, static (data, key, number) => data.Indices(key, number));

    /// <summary>
    /// How much each row of your data counts in one resample: how often it was drawn, or its Bayesian weight.
    /// </summary>
    /// <inheritdoc cref="Resample" path="/param"/>
    /// <exception cref="InvalidOperationException">The resampler makes new values instead of choosing rows.</exception>
    public double[] ResampleWeights(int replicate, int sample = 0) =>
        Replay(replicate, sample, static (data, key, number) => data.Weights(key, number));

    /// <summary>
    /// The table by a method and at a level of your choice, such as BCa at 90%. Any p-values are by that method too, and
    /// the default interval is not computed.
    /// </summary>
    /// <param name="method">The method, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public ResultTable Table(IntervalMethod? method = null, double level = 0.95) =>
        ResultTable.From(Rows(method, level), ResultReport.Of);

    internal BoundSample SampleAt(int sample) => Run.Analysis.Samples is { Length: > 0 } samples
        ? samples[Check.That(
            sample, sample >= 0 && sample < samples.Length, Invariant($"from 0 to {samples.Length - 1}"))]
        : throw new InvalidOperationException(
            "This result does not hold its data, so its resamples are not known. Use Bootstrap.Run on the data.");

    /// <inheritdoc cref="BootstrapOptions.Read"/>
    internal T Read<T>(Func<T> work) => Run.Options.Read(work);

    internal sealed override Report ToReport(NumberStyle style) => Table().ToReport(style);

    internal ResultRow[] Rows(IntervalMethod? method, double level, IntervalOptions? options = null) =>
        Read(() => Components.Select(own => ResultRow.Of(own, method, level, options, ListsCoefficients)).ToArray());

    private protected abstract ImmutableArray<BootstrapWarning> CollectWarnings();

    private TView Replay<TView>(int replicate, int sample, Func<BoundSample, StreamKey, int, TView> view)
    {
        Check.That(
            replicate, replicate >= 0 && replicate < ReplicateCount, Invariant($"from 0 to {ReplicateCount - 1}"));
        return view(SampleAt(sample), Run.Analysis.KeyOf(sample, Run.Key), Run.Analysis.ReplicateOf(sample, replicate));
    }
}
