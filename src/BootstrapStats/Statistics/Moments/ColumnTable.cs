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

    /// <summary>Writes constant + Σ factor·column for the rows from start on.</summary>
    [MethodImpl(Simd.Hot)]
    public void Combine(double constant, ReadOnlySpan<double> factors, int start, Span<double> target)
    {
        target.Fill(constant);
        for (int column = 0; column < ColumnCount; column++)
            Elementwise.AddScaled(this[column].Slice(start, target.Length), factors[column], target);
    }
}
