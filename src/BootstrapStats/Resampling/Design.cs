namespace BootstrapStats;

/// <summary>A resampler bound to one sample. It is immutable: whatever a draw changes lives in the <see cref="BootstrapStats.Draw"/>.</summary>
internal abstract class Design(string name, Layout layout)
{
    public string Name { get; } = name;

    /// <summary>Which rows of the original sample are independent of which.</summary>
    public Layout Layout { get; } = layout;

    public int RowCount { get; } = layout.RowCount;

    public virtual IEnumerable<BootstrapWarning> Warnings => [];

    public abstract void Draw(ReplicateRandom random, Draw draw);

    /// <summary>The design that resamples a resample, whose rows are given.</summary>
    public abstract Design Nested<T>(T[] rows, Draw draw);

    /// <summary>Which rows of a resample are independent of which.</summary>
    public Layout LayoutOf(Draw draw) => draw.IsWhole ? Layout : LayoutOfResample(draw);

    /// <summary>
    /// Makes the same draw as <see cref="Draw"/>, as a count for each row. False when a count does not fit a byte.
    /// </summary>
    public virtual bool TryCountRows(ReplicateRandom random, Draw scratch, Span<byte> counts, out int draws)
    {
        Draw(random, scratch);
        counts.Clear();
        Counts.Add(counts, scratch.Rows);
        draws = scratch.Count;
        return Counts.AreComplete(counts, draws);
    }

    protected virtual Layout LayoutOfResample(Draw draw) => Layout;
}
