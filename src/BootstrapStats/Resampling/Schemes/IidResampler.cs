namespace BootstrapStats;

internal sealed class IidResampler(string name) : RowResampler(name)
{
    protected internal override void Draw(Span<int> rows, ReplicateRandom random) => random.NextIndices(rows, rows.Length);

    internal override Design Bind<T>(Dataset<T> data, int replicates) => new IidDesign(Name, data.Rows.Length);
}

/// <summary>Independent uniform draws. Fast paths take them a batch at a time, and never list them all.</summary>
internal sealed class IidDesign(string name, int rowCount) : Design(name, Grouping.Independent(rowCount))
{
    public override void Draw(ReplicateRandom random, Draw draw) => random.NextIndices(draw.SetRows(RowCount), RowCount);

    public override Design Nested<T>(T[] rows, Draw draw) => this;

    public override bool TryCountRows(ReplicateRandom random, Draw scratch, Span<byte> counts, out int draws)
    {
        draws = RowCount;
        return TryCount(random, counts);
    }

    /// <summary>Counts as many uniform draws as there are counts.</summary>
    [MethodImpl(Simd.Hot)]
    public static bool TryCount(ReplicateRandom random, Span<byte> counts)
    {
        counts.Clear();
        for (int left = counts.Length; left > 0; left -= ReplicateRandom.BatchSize)
            Counts.Add(counts, random.NextBatch(Math.Min(left, ReplicateRandom.BatchSize), counts.Length));
        return Counts.AreComplete(counts, counts.Length);
    }

    /// <summary>Makes the same draw as <see cref="Draw"/>, straight into the rows of the resample.</summary>
    [MethodImpl(Simd.Hot)]
    public static void DrawRows<T>(ReplicateRandom random, ReadOnlySpan<T> data, Span<T> resample)
    {
        for (int left = data.Length; left > 0; left -= ReplicateRandom.BatchSize)
            Gather.Copy(data, random.NextBatch(Math.Min(left, ReplicateRandom.BatchSize), data.Length), resample[^left..]);
    }
}
