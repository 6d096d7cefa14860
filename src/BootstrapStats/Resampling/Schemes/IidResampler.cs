namespace BootstrapStats;

internal sealed class IidResampler(string name) : RowResampler(name)
{
    protected internal override void Draw(Span<int> rows, ReplicateRandom random) =>
        random.NextIndices(rows, rows.Length);

    internal override Scheme Bind<T>(Dataset<T> data, int replicates) => new IidScheme(Name, data.Rows.Length);

    internal override Scheme BindCounts(double[] counts, string argument) => new CountedScheme(counts);
}

/// <summary>Independent uniform draws. Fast paths take them a batch at a time, and never list them all.</summary>
internal sealed class IidScheme(string name, int rowCount) : Scheme(name, SamplingUnits.Independent(rowCount))
{
    public override bool DrawsUniformly => true;

    public override void Draw(ReplicateRandom random, Draw draw) =>
        random.NextIndices(draw.SetRows(RowCount), RowCount);

    public override Scheme Nested<T>(T[] rows, Draw draw) => this;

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
        {
            Gather.Copy(
                data, random.NextBatch(Math.Min(left, ReplicateRandom.BatchSize), data.Length), resample[^left..]);
        }
    }
}
