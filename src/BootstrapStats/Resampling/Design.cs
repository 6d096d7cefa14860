namespace BootstrapStats;

/// <summary>A resampler bound to one sample. It is immutable: whatever a draw changes lives in the <see cref="BootstrapStats.Draw"/>.</summary>
internal abstract class Design(string name, Layout layout)
{
    public string Name { get; } = name;

    /// <summary>Which rows of the original sample are independent of which.</summary>
    public Layout Layout { get; } = layout;

    public int RowCount { get; } = layout.RowCount;

    /// <summary>The name, with whatever was chosen or found in the data.</summary>
    public virtual string Description => Name;

    public virtual IEnumerable<BootstrapWarning> Warnings => [];

    public virtual SchemeKind Kind => SchemeKind.Ordinary;

    /// <summary>What a replicate's distance from the estimate, and its standard error, are multiplied by.</summary>
    public virtual (double Value, double Error)? Rescaling => null;

    /// <summary>Every resample, where they are listed instead of drawn.</summary>
    public virtual Enumeration? Enumeration => null;

    /// <summary>The number of replicates from which the design would enumerate instead of drawing.</summary>
    public virtual double Cases => double.PositiveInfinity;

    /// <summary>Whether a resample is new values, and not rows of the data.</summary>
    public virtual bool MakesValues => false;

    /// <summary>Whether they come from a fitted distribution, so that a small or wild sample is no handicap in itself.</summary>
    public virtual bool IsParametric => false;

    public virtual bool CallsUserCode => IsParametric;

    public virtual double? BlockLength => null;

    public virtual bool DependsOnReplicateCount => false;

    public abstract void Draw(ReplicateRandom random, Draw draw);

    /// <summary>The design that resamples a resample, whose rows are given.</summary>
    public virtual Design Nested<T>(T[] rows, Draw draw) => new IidDesign(Name, rows.Length);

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
