namespace BootstrapStats;

/// <summary>
/// The products of a panel's columns with vectors of signs. All sixteen signed sums of each four rows are worked out
/// once, so that four signs cost one addition for eight columns.
/// </summary>
internal sealed unsafe class SignTable
{
    private const int GroupSize = 16 * Simd.Lanes;
    private const int GroupsPerWord = 16;
    private const long MaxBytes = 8 << 20;

    private readonly AlignedBuffer<double> table;
    private readonly int groups;

    private SignTable(Panel panel)
    {
        groups = (panel.Length + 15) / 16 * 4;
        table = new(groups * 16 * Panel.Padded(panel.ColumnCount));
        for (int column = 0; column < panel.ColumnCount; column++)
            Fill(panel[column], table.Span[(column / Simd.Lanes * groups * GroupSize + column % Simd.Lanes)..]);
    }

    /// <summary>Null where the table would not stay in cache.</summary>
    public static SignTable? TryCreate(Panel panel) => 4L * sizeof(double) * panel.Length * Panel.Padded(panel.ColumnCount) <= MaxBytes ? new(panel) : null;

    /// <summary>A set bit is +1 and a clear one −1. The products are padded to whole vectors.</summary>
    [MethodImpl(Simd.Hot)]
    public void Dots(ReadOnlySpan<ulong> signs, Span<double> products)
    {
        fixed (double* sums = table.Span, target = products)
        fixed (ulong* bits = signs[..((groups + GroupsPerWord - 1) / GroupsPerWord)])
        {
            for (int first = 0; first < products.Length; first += Simd.Lanes)
            {
                double* part = sums + first * 16 * groups;
                if (Simd.Use512) Add<Reals512>(part, (ushort*)bits, groups / 4, target + first);
                else if (Simd.Use256) Add<Reals256>(part, (ushort*)bits, groups / 4, target + first);
                else if (Simd.Use128) Add<Reals128>(part, (ushort*)bits, groups / 4, target + first);
                else Add<Reals64>(part, (ushort*)bits, groups / 4, target + first);
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void Add<T>(double* sums, ushort* bits, int count, double* target) where T : struct, IReals<T>
    {
        const int Pattern = 15 * Simd.Lanes;
        for (int lane = 0; lane < Simd.Lanes; lane += T.Count)
        {
            T a = T.Create(0), b = a, c = a, d = a;
            double* group = sums + lane;
            for (ushort* next = bits; next < bits + count; next++, group += 4 * GroupSize)
            {
                nint signs = *next;
                a += T.Load(group + ((signs << 3) & Pattern));
                b += T.Load(group + GroupSize + ((signs >> 1) & Pattern));
                c += T.Load(group + 2 * GroupSize + ((signs >> 5) & Pattern));
                d += T.Load(group + 3 * GroupSize + ((signs >> 9) & Pattern));
            }

            T.Store(a + b + (c + d), target + lane);
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void Fill(ReadOnlySpan<double> column, Span<double> target)
    {
        for (int row = 0; row < column.Length; row++)
        {
            Span<double> group = target[(row / 4 * GroupSize)..];
            for (int bit = 1 << (row % 4), pattern = 0; pattern < bit; pattern++)
            {
                group[(pattern + bit) * Simd.Lanes] = group[pattern * Simd.Lanes] + column[row];
                group[pattern * Simd.Lanes] -= column[row];
            }
        }

        // The signs past the last row select among equal sums.
        for (int last = column.Length / 4 * GroupSize, used = 1 << (column.Length % 4), pattern = used; used > 1 && pattern < 16; pattern++)
            target[last + pattern * Simd.Lanes] = target[last + pattern % used * Simd.Lanes];
    }
}
