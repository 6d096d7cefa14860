namespace BootstrapStats;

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
