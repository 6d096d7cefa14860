namespace BootstrapStats;

/// <summary>Fills a sample with new values. One belongs to one thread.</summary>
internal delegate void Simulator<T>(ReplicateRandom random, T[] sample);

/// <summary>A design whose resamples are new values, not rows of the data.</summary>
internal sealed class SimulatedDesign<T>(
    DataResampler resampler, Layout layout, Func<Simulator<T>> createSimulator, SchemeKind kind = SchemeKind.Ordinary, string? description = null)
    : Design(resampler.Name, layout)
{
    public override SchemeKind Kind => kind;

    public override bool MakesValues => true;

    public override bool IsParametric => kind == SchemeKind.Ordinary;

    public override string Description => description ?? Name;

    public IEnumerable<BootstrapWarning> Doubts { get; init; } = [];

    public override IEnumerable<BootstrapWarning> Warnings => Doubts;

    public Simulator<T> CreateSimulator() => createSimulator();

    public override void Draw(ReplicateRandom random, Draw draw) => draw.SetWhole(RowCount);

    public override Design Nested<TRow>(TRow[] rows, Draw draw) => resampler.Bind(new Dataset<TRow>(rows), replicates: 0);
}
