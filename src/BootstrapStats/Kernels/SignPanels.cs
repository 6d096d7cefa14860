namespace BootstrapStats;

/// <summary>
/// The products of many columns with a batch of signs. A <see cref="SignTable"/> that wide would not stay in cache, so
/// its sums are made anew for a few rows and columns at a time. A column keeps to one lane, so its bits depend on
/// neither the vector width nor the rest of the batch.
/// </summary>
internal sealed unsafe class SignPanels
{
    // So many vectors of columns make a panel, and share each offset.
    private const int Vectors = 3;

    /// <summary>Panel after panel, each by rows and padded with zeros to whole blocks.</summary>
    private readonly AlignedBuffer<double> panels;
    private readonly int blocks;

    [MethodImpl(Simd.Hot)]
    public SignPanels(int length, int columnCount, ValueWriter<int> fillColumn)
    {
        int panel = Vectors * Simd.Width / 64;
        blocks = (length + SignBatch.BlockRows - 1) / SignBatch.BlockRows;
        Width = (columnCount + panel - 1) / panel * panel;
        panels = new(blocks * SignBatch.BlockRows * Width);
        double[] values = new double[length];
        for (int column = 0; column < columnCount; column++)
        {
            fillColumn(column, values);
            Span<double> target = panels.Span[(column / panel * panel * blocks * SignBatch.BlockRows)..];
            for (int row = 0, at = column % panel; row < values.Length; row++, at += panel)
                target[at] = values[row];
        }
    }

    /// <summary>The number of columns, padded to whole panels.</summary>
    public int Width { get; }

    /// <summary>Writes the products of each vector of signs, <see cref="Width"/> apart.</summary>
    [MethodImpl(Simd.Hot)]
    public void Dots(SignBatch batch, Span<double> products)
    {
        fixed (double* rows = panels.Span, target = products[..(batch.Count * Width)])
        fixed (ulong* offsets = batch.Offsets.AsSpan(0, blocks * SignBatch.Capacity))
        {
            if (Simd.Use512) Dots<Reals512>(rows, offsets, batch.Count, target);
            else if (Simd.Use256) Dots<Reals256>(rows, offsets, batch.Count, target);
            else if (Simd.Use128) Dots<Reals128>(rows, offsets, batch.Count, target);
            else Dots<Reals64>(rows, offsets, batch.Count, target);
        }
    }

    [MethodImpl(Simd.Hot)]
    private void Dots<T>(double* rows, ulong* offsets, int count, double* target) where T : struct, IReals<T>
    {
        // The running sums lie together, so that they fit in the nearest cache beside the table.
        int panel = Vectors * T.Count;
        double* space = stackalloc double[(SignBatch.Groups * 16 + SignBatch.Capacity) * panel + Simd.Lanes];
        double* table = (double*)(((nint)space + 63) & -64), running = table + SignBatch.Groups * 16 * panel;
        for (int column = 0; column < Width; column += panel)
        {
            new Span<double>(running, count * panel).Clear();
            for (int block = 0; block < blocks; block++, rows += SignBatch.BlockRows * panel)
            {
                Tabulate<T>(rows, table);
                Add<T>((byte*)table, (byte*)(offsets + block * SignBatch.Capacity), count, running);
            }

            for (int slot = 0; slot < count; slot++)
            {
                for (int lane = 0; lane < panel; lane += T.Count)
                    T.Store(T.Load(running + slot * panel + lane), target + slot * Width + column + lane);
            }
        }
    }

    /// <summary>Writes the sixteen signed sums of each four rows of a block, for each vector of columns.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Tabulate<T>(double* rows, double* table) where T : struct, IReals<T>
    {
        int step = Vectors * T.Count;
        for (int group = 0; group < SignBatch.Groups; group++, rows += 4 * step, table += 16 * step)
        {
            for (double* x = rows, entry = table; x < rows + step; x += T.Count, entry += T.Count)
            {
                T a = T.Load(x), b = T.Load(x + step), c = T.Load(x + 2 * step), d = T.Load(x + 3 * step);
                (T sum, T difference) = (a + b, a - b);
                StoreFour(T.Create(0) - (c + d), sum, difference, entry);
                StoreFour(c - d, sum, difference, entry + 4 * step);
                StoreFour(d - c, sum, difference, entry + 8 * step);
                StoreFour(c + d, sum, difference, entry + 12 * step);
            }
        }
    }

    [MethodImpl(Simd.Inline)]
    private static void StoreFour<T>(T rest, T sum, T difference, double* table) where T : struct, IReals<T>
    {
        T.Store(rest - sum, table);
        T.Store(rest + difference, table + Vectors * T.Count);
        T.Store(rest - difference, table + 2 * Vectors * T.Count);
        T.Store(rest + sum, table + 3 * Vectors * T.Count);
    }

    [MethodImpl(Simd.Hot)]
    private static void Add<T>(byte* table, byte* offsets, int count, double* target) where T : struct, IReals<T>
    {
        for (byte* end = offsets + count * SignBatch.Groups; offsets < end; offsets += SignBatch.Groups)
        {
            T a = T.Load(target), b = T.Load(target + T.Count), c = T.Load(target + 2 * T.Count);
            AddGroup(table, offsets, 0, ref a, ref b, ref c);
            AddGroup(table, offsets, 1, ref a, ref b, ref c);
            AddGroup(table, offsets, 2, ref a, ref b, ref c);
            AddGroup(table, offsets, 3, ref a, ref b, ref c);
            AddGroup(table, offsets, 4, ref a, ref b, ref c);
            AddGroup(table, offsets, 5, ref a, ref b, ref c);
            AddGroup(table, offsets, 6, ref a, ref b, ref c);
            AddGroup(table, offsets, 7, ref a, ref b, ref c);
            T.Store(a, target);
            T.Store(b, target + T.Count);
            T.Store(c, target + 2 * T.Count);
            target += Vectors * T.Count;
        }
    }

    [MethodImpl(Simd.Inline)]
    private static void AddGroup<T>(byte* table, byte* offsets, int group, ref T a, ref T b, ref T c)
        where T : struct, IReals<T>
    {
        double* entry = (double*)(table + (nint)offsets[SignBatch.Place(group)] * Vectors * T.Count);
        a = T.Add(a, entry, Vectors * group * 16 * T.Count);
        b = T.Add(b, entry, (Vectors * group * 16 + 1) * T.Count);
        c = T.Add(c, entry, (Vectors * group * 16 + 2) * T.Count);
    }
}
