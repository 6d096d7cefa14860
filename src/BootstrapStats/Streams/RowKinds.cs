namespace BootstrapStats;

/// <summary>
/// For each pattern of signs that a stream has had, its first row and one with another value. A statistic's range, and
/// whether it is a share, are the same on these as on all the rows.
/// </summary>
internal sealed class RowKinds<T>
{
    private readonly T[] examples = new T[18];
    private int seen;

    public T[] Examples => [.. examples.Where((_, kind) => (seen >> kind & 1) == 1)];

    /// <summary>The numbers of a pair, or a number and 0. All rows of any other type are of one kind.</summary>
    [MethodImpl(Simd.Inline)]
    public static (double X, double Y) Numbers(T row) =>
        row is double x ? (x, 0) : row is ValueTuple<double, double> pair ? pair : (1, 1);

    [MethodImpl(Simd.Inline)]
    public void Add(T row)
    {
        (double x, double y) = Numbers(row);
        int kind = 2 * ((x >= 0 ? 1 : 0) + (x > 0 ? 1 : 0) + 3 * ((y >= 0 ? 1 : 0) + (y > 0 ? 1 : 0)));
        if ((seen >> kind & 1) == 1 && Numbers(examples[kind]).X != x)
            kind++;
        (examples[kind], seen) = (row, seen | 1 << kind);
    }
}
