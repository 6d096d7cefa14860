namespace BootstrapStats;

/// <summary>What a <see cref="PooledSampler{T}"/> makes of its resamples.</summary>
internal enum Pooling
{
    /// <summary>All of them, end to end.</summary>
    Joined,

    /// <summary>One sample, whose neighbouring rows come from different resamples and so are independent.</summary>
    Mixed,

    /// <summary>One of them, with its rows in another order.</summary>
    Shuffled,
}

/// <summary>
/// Lays consecutive resamples end to end on one thread, as one long sample of the world that a scheme resamples.
/// </summary>
internal sealed class PooledSampler<T>
{
    private readonly int parts;
    private readonly Sampler<T> sampler;
    private readonly ReplicateRandom random;
    private readonly Simulator<T>? simulateWhole;
    private readonly bool makesValues;
    private readonly List<int> rows = [];
    private int loaded = -1;

    public PooledSampler(T[] data, Scheme scheme, StreamKey key, int parts)
    {
        (this.parts, sampler, random) = (parts, new(data, scheme, key), new(key));
        makesValues = scheme.Form == ResampleForm.Values;

        // A series in one piece has no joins, which would weaken its dependence.
        simulateWhole = scheme.SimulatesAnyLength ? scheme.CreateSimulator<T>() : null;
        Source = makesValues ? new T[data.Length * parts] : data;
        Draw = Draw.Whole(Source.Length);
    }

    /// <inheritdoc cref="Sampler{T}.Source"/>
    public T[] Source { get; }

    public Draw Draw { get; }

    /// <summary>Only new values can be mixed or shuffled, and each replicate then gives another such sample.</summary>
    public PooledSampler<T> MoveTo(int replicate, Pooling pooling)
    {
        if (pooling == Pooling.Joined)
            return MoveTo(replicate);
        (int own, int count) = (replicate % parts, sampler.Source.Length);
        if (loaded != replicate - own)
            MoveTo(loaded = replicate - own);
        Span<int> taken = Draw.SetRows(count);
        for (int row = 0; row < count; row++)
            taken[row] = (pooling == Pooling.Mixed ? (own + row) % parts : own) * count + row;
        if (pooling == Pooling.Shuffled)
            Variates.Shuffle(random.Start(replicate), taken, count - 1);
        return this;
    }

    public PooledSampler<T> MoveTo(int firstReplicate)
    {
        if (simulateWhole is not null)
        {
            simulateWhole(random.Start(firstReplicate), Source);
            return this;
        }

        rows.Clear();
        for (int part = 0; part < parts; part++)
        {
            sampler.MoveTo(firstReplicate + part);
            if (makesValues)
                sampler.Source.CopyTo(Source, part * sampler.Source.Length);
            else
                rows.AddRange(sampler.Draw.Rows);
        }

        if (!makesValues)
            rows.CopyTo(Draw.SetRows(rows.Count));
        return this;
    }
}
