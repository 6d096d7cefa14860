namespace BootstrapStats;

/// <summary>Makes the resamples of a design on one thread.</summary>
internal sealed class Sampler<T>
{
    private readonly Design design;
    private readonly ReplicateRandom random;
    private readonly Simulator<T>? simulate;

    public Sampler(T[] data, Design design, StreamKey key)
    {
        this.design = design;
        random = new(key);
        simulate = (design as SimulatedDesign<T>)?.CreateSimulator();
        Source = simulate is null ? data : new T[data.Length];
    }

    /// <summary>The rows that <see cref="Draw"/> selects from: the data, or the simulated sample.</summary>
    public T[] Source { get; }

    public Draw Draw { get; } = new();

    public Sampler<T> MoveTo(int replicate)
    {
        design.Draw(random.Start(replicate), Draw);
        if (simulate is null)
            return this;
        Array.Clear(Source);
        simulate(random, Source);
        return this;
    }

    public T[] CopyRows()
    {
        var rows = new T[Draw.Count];
        Draw.CopyRows<T>(Source, rows.AsSpan());
        return rows;
    }
}
