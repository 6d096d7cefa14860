namespace BootstrapStats;

/// <summary>A scheme whose resamples are new values, from a model that was fitted to the data.</summary>
internal class SimulatedScheme<TValue>(
    DataResampler resampler, Dependence dependence, Func<Simulator<TValue>> createSimulator, string? description = null)
    : Scheme(resampler.Name, dependence)
{
    public sealed override ResampleForm Form => ResampleForm.Values;

    public override SchemeCentre Centre => SchemeCentre.Fitted;

    public sealed override string Description => description ?? Name;

    public sealed override Simulator<T> CreateSimulator<T>() => (Simulator<T>)(object)createSimulator();

    public sealed override void Draw(ReplicateRandom random, Draw draw) => draw.SetWhole(RowCount);

    public sealed override Scheme Nested<T>(T[] rows, Draw draw) => resampler.Bind(new Dataset<T>(rows), replicates: 0);
}
