namespace BootstrapStats;

/// <summary>
/// The running totals of many columns, from which runs of rows are summed. A lane is a column, so no sum depends on the
/// width of the vectors.
/// </summary>
internal sealed unsafe class RunningTotals
{
    private readonly ColumnMatrix totals;
    private readonly int rowCount;

    /// <param name="rows">Each column of this matrix is a row of the data.</param>
    [MethodImpl(Simd.Hot)]
    public RunningTotals(ColumnMatrix rows)
    {
        (rowCount, totals) = (rows.ColumnCount, new(rows.Length, rows.ColumnCount + 1));
        for (int row = 0; row < rowCount; row++)
        {
            Span<double> before = totals[row], own = rows[row], after = totals[row + 1];
            for (int column = 0; column < after.Length; column++)
                after[column] = before[column] + own[column];
        }
    }

    /// <summary>How many numbers <see cref="Sum"/> writes: the columns, padded to whole vectors.</summary>
    public int Stride => totals.Stride;

    /// <summary>Sums each column over runs of rows, which wrap at the end.</summary>
    [MethodImpl(Simd.Hot)]
    public void Sum(ReadOnlySpan<int> starts, ReadOnlySpan<int> lengths, Span<double> sums)
    {
        sums[..Stride].Clear();
        fixed (double* table = totals.All, target = sums)
        {
            if (Simd.Use512) Sum<Reals512>(table, starts, lengths, target);
            else if (Simd.Use256) Sum<Reals256>(table, starts, lengths, target);
            else if (Simd.Use128) Sum<Reals128>(table, starts, lengths, target);
            else Sum<Reals64>(table, starts, lengths, target);
        }
    }

    [MethodImpl(Simd.Hot)]
    private void Sum<T>(double* table, ReadOnlySpan<int> starts, ReadOnlySpan<int> lengths, double* sums)
        where T : struct, IReals<T>
    {
        (nint stride, nint n, int wraps) = (Stride, rowCount, 0);
        for (int run = 0; run < starts.Length; run += 2)
        {
            // Two runs at a time keep four rows on their way from memory. The second may be empty.
            (nint first, nint second) = (starts[run], run + 1 < starts.Length ? starts[run + 1] : 0);
            (nint firstEnd, nint secondEnd) =
                (first + lengths[run], run + 1 < starts.Length ? second + lengths[run + 1] : 0);
            if (firstEnd > n)
                (firstEnd, wraps) = (firstEnd - n, wraps + 1);
            if (secondEnd > n)
                (secondEnd, wraps) = (secondEnd - n, wraps + 1);
            double* a = table + first * stride, b = table + firstEnd * stride, c = table + second * stride,
                d = table + secondEnd * stride;
            for (nint i = 0; i < stride; i += T.Count)
                T.Store(T.Load(sums + i) + (T.Load(b + i) - T.Load(a + i) + (T.Load(d + i) - T.Load(c + i))), sums + i);
        }

        for (nint i = 0; i < stride; i += T.Count)
            T.Store(T.Load(sums + i) + T.Create(wraps) * T.Load(table + n * stride + i), sums + i);
    }
}
