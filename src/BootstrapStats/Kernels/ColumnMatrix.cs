namespace BootstrapStats;

/// <summary>
/// A matrix of a few long columns, each starting on a cache line and padded with zeros to whole vectors.
/// </summary>
internal sealed class ColumnMatrix
{
    private readonly AlignedBuffer<double> buffer;

    public ColumnMatrix(int length, int columnCount)
    {
        (Length, ColumnCount, Stride) = (length, columnCount, Padded(length));
        buffer = new(checked(Stride * columnCount));
    }

    public int Length { get; }

    public int ColumnCount { get; }

    public int Stride { get; }

    public Span<double> All => buffer.Span;

    public Span<double> this[int column]
    {
        [MethodImpl(Simd.Inline)]
        get => buffer.Span.Slice(column * Stride, Length);
    }

    public static int Padded(int length) => (length + Simd.Lanes - 1) & -Simd.Lanes;

    public static ColumnMatrix Of(int length, int columnCount, ValueWriter<int> fillColumn)
    {
        var matrix = new ColumnMatrix(length, columnCount);
        for (int column = 0; column < columnCount; column++)
        {
            Cancellation.Heed();
            fillColumn(column, matrix[column]);
        }

        return matrix;
    }

    /// <summary>Writes the product of a vector with each column.</summary>
    [MethodImpl(Simd.Hot)]
    public void Dots(ReadOnlySpan<double> vector, Span<double> products)
    {
        for (int column = 0; column < products.Length; column++)
            products[column] = Sums.Weighted(vector, this[column]);
    }

    /// <summary>target += sign·Σ factor·column.</summary>
    public void AddCombination(ReadOnlySpan<double> factors, double sign, Span<double> target) =>
        Combination.Add(this, factors, sign, target);

    /// <summary>target = Σ factor·column.</summary>
    public void Combine(ReadOnlySpan<double> factors, Span<double> target)
    {
        target.Clear();
        AddCombination(factors, 1, target);
    }
}
