namespace BootstrapStats;

/// <summary>Gathers the rows of a sequence into spans for an accumulator.</summary>
internal sealed class StreamFeed<TRow, TValue, TKey>
{
    private const int Span = 1024;

    private readonly Func<TRow, TValue> value;
    private readonly Func<TRow, TKey>? key;
    private readonly CancellationToken token;
    private readonly StreamAccumulator<TValue> accumulator;
    private readonly TValue[] values = new TValue[Span];
    private readonly TKey[] keys = new TKey[Span];
    private int count;
    private long read;

    public StreamFeed(
        Func<TRow, TValue> value, Func<TRow, TKey>? key, Statistic<TValue> statistic, BootstrapOptions? options)
    {
        (this.value, this.key, token) = (Check.NotNull(value), key, options?.CancellationToken ?? default);
        accumulator = new(statistic, options, 0)
        {
            IsOfTimes = key is null && NumberReader<TRow>.Measure == Measure.Seconds,
        };

        // With nothing in it, this refuses an unsuitable type of key before any row is read.
        Flush();
    }

    public BootstrapResult Read(IEnumerable<TRow> data)
    {
        if (data is Tally<TRow>)
        {
            throw new ArgumentException(
                "data is a tally. A stream would go through every row that it counts, and forget the width of any "
                + "bins. Use Bootstrap.Run, which resamples the counts.",
                nameof(data));
        }

        accumulator.Progress.Total = Check.NotNull(data).TryGetNonEnumeratedCount(out int total) ? total : 0;
        foreach (TRow row in data)
            Add(row);
        return Finish();
    }

    public async Task<BootstrapResult> ReadAsync(IAsyncEnumerable<TRow> data)
    {
        await foreach (TRow row in Check.NotNull(data).WithCancellation(token).ConfigureAwait(false))
            Add(row);
        return Finish();
    }

    private BootstrapResult Finish()
    {
        BootstrapResult result = Flush().Result();
        accumulator.Progress.Finish(read);
        return result;
    }

    private void Add(TRow row)
    {
        token.ThrowIfCancellationRequested();
        values[count] = value(row);
        if (key is not null)
            keys[count] = key(row);
        if (++count == Span)
            Flush();
    }

    private StreamAccumulator<TValue> Flush()
    {
        if (key is null)
            accumulator.Add(values.AsSpan(0, count));
        else
            accumulator.Add<TKey>(values.AsSpan(0, count), keys.AsSpan(0, count));
        (read, count) = (read + count, 0);
        return accumulator;
    }
}
