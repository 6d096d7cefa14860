namespace BootstrapStats;

/// <summary>
/// The products of a matrix's columns with vectors of signs. All sixteen signed sums of each four rows are worked out
/// once, so that four signs cost one addition for eight columns.
/// </summary>
internal sealed unsafe class SignTable
{
    private const int GroupSize = 16 * Simd.Lanes;
    private const int GroupsPerWord = 16;
    private const long MaxBytes = 8 << 20;

    private readonly AlignedBuffer<double> table;
    private readonly int groups;
    private readonly int width;

    private SignTable(ColumnMatrix matrix)
    {
        (groups, width) = ((matrix.Length + 15) / 16 * 4, ColumnMatrix.Padded(matrix.ColumnCount));
        table = new(groups * 16 * width);
        for (int column = 0; column < matrix.ColumnCount; column++)
            Fill(matrix[column], table.Span[(column / Simd.Lanes * groups * GroupSize + column % Simd.Lanes)..]);
    }

    /// <summary>The room that each vector of a batch needs, for its products and its running sums.</summary>
    public int BatchWidth => width + 4 * Simd.Lanes;

    /// <summary>Null where the table would not stay in cache.</summary>
    public static SignTable? TryCreate(ColumnMatrix matrix) =>
        4L * sizeof(double) * matrix.Length * ColumnMatrix.Padded(matrix.ColumnCount) <= MaxBytes ? new(matrix) : null;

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

    /// <summary>The same bits for each vector of a batch, one after another at the start of the room.</summary>
    [MethodImpl(Simd.Hot)]
    public void Dots(SignBatch batch, Span<double> room)
    {
        Span<double> running = room.Slice(batch.Count * width, batch.Count * 4 * Simd.Lanes);
        fixed (double* sums = table.Span, target = room, partial = running)
        fixed (ulong* offsets = batch.Offsets.AsSpan(0, (groups + 7) / SignBatch.Groups * SignBatch.Capacity))
        {
            for (int first = 0; first < width; first += Simd.Lanes)
            {
                running.Clear();
                double* part = sums + first * 16 * groups;
                if (Simd.Use512) Add<Reals512>(part, (byte*)offsets, batch.Count, partial, target + first);
                else if (Simd.Use256) Add<Reals256>(part, (byte*)offsets, batch.Count, partial, target + first);
                else if (Simd.Use128) Add<Reals128>(part, (byte*)offsets, batch.Count, partial, target + first);
                else Add<Reals64>(part, (byte*)offsets, batch.Count, partial, target + first);
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private void Add<T>(double* sums, byte* offsets, int count, double* running, double* target)
        where T : struct, IReals<T>
    {
        for (int group = 0; group < groups; group += GroupsPerWord, sums += GroupsPerWord * GroupSize)
        {
            (int left, nint next) = (groups - group, 4 * Simd.Lanes);
            byte* own = offsets + SignBatch.Place(group);
            for (double* sum = running, end = sum + count * next; sum < end; sum += next, own += SignBatch.Groups)
            {
                for (nint lane = 0; lane < Simd.Lanes; lane += T.Count)
                {
                    double* at = sum + lane, part = sums + lane;
                    T a = T.Load(at), b = T.Load(at + 8), c = T.Load(at + 16), d = T.Load(at + 24);
                    AddFour(part, own, 0, ref a, ref b, ref c, ref d);
                    if (left > 4) AddFour(part, own, 4, ref a, ref b, ref c, ref d);
                    if (left > 8) AddFour(part, own, 8, ref a, ref b, ref c, ref d);
                    if (left > 12) AddFour(part, own, 12, ref a, ref b, ref c, ref d);
                    T.Store(a, at);
                    T.Store(b, at + 8);
                    T.Store(c, at + 16);
                    T.Store(d, at + 24);
                }
            }
        }

        for (int slot = 0; slot < count; slot++, running += 4 * Simd.Lanes, target += width)
        {
            for (double* at = running; at < running + Simd.Lanes; at += T.Count)
                T.Store(T.Load(at) + T.Load(at + 8) + (T.Load(at + 16) + T.Load(at + 24)), target + (at - running));
        }
    }

    [MethodImpl(Simd.Inline)]
    private static void AddFour<T>(double* sums, byte* offsets, int group, ref T a, ref T b, ref T c, ref T d)
        where T : struct, IReals<T>
    {
        a = T.Add(a, sums + offsets[SignBatch.Place(group)], group * GroupSize);
        b = T.Add(b, sums + offsets[SignBatch.Place(group + 1)], (group + 1) * GroupSize);
        c = T.Add(c, sums + offsets[SignBatch.Place(group + 2)], (group + 2) * GroupSize);
        d = T.Add(d, sums + offsets[SignBatch.Place(group + 3)], (group + 3) * GroupSize);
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
        for (int last = column.Length / 4 * GroupSize, used = 1 << (column.Length % 4), pattern = used;
            used > 1 && pattern < 16; pattern++)
        {
            target[last + pattern * Simd.Lanes] = target[last + pattern % used * Simd.Lanes];
        }
    }
}
