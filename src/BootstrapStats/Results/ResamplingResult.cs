namespace BootstrapStats;

/// <summary>What the results of scalar and vector statistics have in common. Results are immutable and safe to share between threads.</summary>
public abstract class ResamplingResult : IFormattable
{
    private protected ResamplingResult(BootstrapRun run) => Run = run;

    /// <summary>The seed: the one in the options, or the fresh one that was taken. Pass it again to repeat the run.</summary>
    public long Seed => Run.Seed;

    /// <summary>The number of resamples that were drawn, failed ones included.</summary>
    public int ReplicateCount => Run.Table.Attempted;

    /// <summary>How many resamples gave no finite value and were left out.</summary>
    public int FailedCount => Run.Table.Failed.Length;

    /// <summary>The numbers of the resamples that failed, counted from 0.</summary>
    public ImmutableArray<int> FailedReplicates => Run.Table.Failed;

    /// <summary>Doubts about the result, each with what to do about it.</summary>
    public ImmutableArray<BootstrapWarning> Warnings => CollectWarnings();

    internal BootstrapRun Run { get; }

    internal abstract IReadOnlyList<BootstrapResult> Components { get; }

    /// <summary>The rows of one resample, made again from the seed.</summary>
    /// <typeparam name="T">The type of a row of the data.</typeparam>
    /// <param name="replicate">The resample's number, from 0 to one less than <see cref="ReplicateCount"/>.</param>
    public T[] Resample<T>(int replicate)
    {
        Array rows = Run.Experiment.Resample(Run.Key, CheckReplicate(replicate));
        if (rows is T[] same)
            return same;
        return rows is double[] numbers && Numbers.Converter<double, T>() is { } convert
            ? [.. numbers.Select(convert)]
            : throw new ArgumentException($"The rows are of type {rows.GetType().GetElementType()}, not {typeof(T)}. Ask for that type, or use ResampleIndices.", nameof(T));
    }

    /// <summary>The positions in your data of the rows of one resample.</summary>
    /// <param name="replicate">The resample's number, from 0 to one less than <see cref="ReplicateCount"/>.</param>
    /// <exception cref="InvalidOperationException">The resampler makes new values instead of choosing rows.</exception>
    public int[] ResampleIndices(int replicate) => Run.Experiment.ResampleIndices(Run.Key, CheckReplicate(replicate));

    /// <summary>A table of the estimates and their default 95% intervals, with any warnings, in the current culture.</summary>
    public sealed override string ToString() => ToString(null, null);

    /// <summary>A table of the estimates and their default 95% intervals, with any warnings.</summary>
    /// <param name="format">A numeric format, or null for the default.</param>
    /// <param name="formatProvider">The culture, or null for the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider) => ResultReport.Of(this, new(format, formatProvider)).ToText();

    private protected abstract ImmutableArray<BootstrapWarning> CollectWarnings();

    private int CheckReplicate(int replicate) => Check.That(replicate, replicate >= 0 && replicate < ReplicateCount, Invariant($"from 0 to {ReplicateCount - 1}"));
}
