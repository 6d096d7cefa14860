namespace BootstrapStats;

/// <summary>Makes the resamples of a scheme on one thread.</summary>
internal sealed class Sampler<T>
{
    private readonly Scheme scheme;
    private readonly ReplicateRandom random;
    private readonly Simulator<T>? simulate;

    public Sampler(T[] data, Scheme scheme, StreamKey key)
    {
        this.scheme = scheme;
        random = new(key);
        simulate = scheme.CreateSimulator<T>();
        Source = simulate is null ? data : new T[data.Length];
    }

    /// <summary>The rows that <see cref="Draw"/> selects from: the data, or the simulated sample.</summary>
    public T[] Source { get; }

    public Draw Draw { get; } = new();

    public Sampler<T> MoveTo(int replicate)
    {
        scheme.Draw(random.Start(replicate), Draw);
        if (simulate is null)
            return this;
        Array.Clear(Source);
        simulate(random, Source);
        return this;
    }

    public T[] CopyRows() => Draw.CopyRows(Source, new Scratch<T>());
}
