namespace BootstrapStats;

/// <summary>
/// One row of each kind that a stream has had, by the signs of its numbers and whether the first is 1. A statistic's
/// range, and whether it is a share, are the same on these as on all the rows.
/// </summary>
internal sealed class RowKinds<T>
{
    private readonly T[] examples = new T[12];
    private int seen;

    public T[] Examples => [.. examples.Where((_, kind) => (seen >> kind & 1) == 1)];

    /// <summary>The numbers of a pair, or a number and 0.</summary>
    [MethodImpl(Simd.Inline)]
    public static (double X, double Y) Numbers(T row) => row is double x ? (x, 0) : ((double, double))(object)row!;

    [MethodImpl(Simd.Inline)]
    public void Add(T row)
    {
        (double x, double y) = Numbers(row);
        int kind = (x >= 0 ? 1 : 0) + (x > 0 ? 1 : 0) + (x == 1 ? 1 : 0) + 4 * ((y >= 0 ? 1 : 0) + (y > 0 ? 1 : 0));
        (examples[kind], seen) = (row, seen | 1 << kind);
    }
}
