namespace BootstrapStats;

/// <summary>Columns of equal length, whose memory is reused when the table is filled again.</summary>
internal sealed class ColumnTable
{
    private readonly Scratch<double>[] columns;

    public ColumnTable(int columnCount)
    {
        columns = new Scratch<double>[columnCount];
        for (int column = 0; column < columnCount; column++)
            columns[column] = new();
    }

    public int ColumnCount => columns.Length;

    public int Length => columns[0].Length;

    public Span<double> this[int column]
    {
        [MethodImpl(Simd.Inline)]
        get => columns[column].Span;
    }

    public ColumnTable Resize(int length)
    {
        foreach (Scratch<double> column in columns)
            column.Take(length);
        return this;
    }

    /// <summary>Writes the sum of each column, weighted if there are weights.</summary>
    public void Total(ReadOnlySpan<double> weights, Span<double> totals)
    {
        for (int column = 0; column < ColumnCount; column++)
            totals[column] = weights.IsEmpty ? Sums.Of(this[column]) : Sums.Weighted(weights, this[column]);
    }

    /// <summary>Writes what each row adds to a combination of some totals.</summary>
    /// <param name="totals">Their numbers. One that has no column is the number of rows.</param>
    /// <param name="factors">A factor for each.</param>
    /// <param name="firstTotal">The total that the first column adds up to.</param>
    /// <param name="target">A place for each row that is wanted.</param>
    /// <param name="firstRow">The first of those.</param>
    [MethodImpl(Simd.Hot)]
    public void Combine(
        ReadOnlySpan<int> totals, ReadOnlySpan<double> factors, int firstTotal, Span<double> target, int firstRow = 0)
    {
        const int Chunk = 1024;
        for (int start = 0; start < target.Length; start += Chunk)
        {
            Span<double> part = target.Slice(start, Math.Min(Chunk, target.Length - start));
            part.Fill(firstTotal > 0 ? factors[0] : 0);
            for (int i = firstTotal; i < totals.Length; i++)
            {
                Elementwise.AddScaled(
                    this[totals[i] - firstTotal].Slice(firstRow + start, part.Length), factors[i], part);
            }
        }
    }
}
