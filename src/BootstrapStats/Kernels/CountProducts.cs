namespace BootstrapStats;

/// <summary>
/// Counts times columns: the sum of each column of a tile under the counts of each replicate of a batch. Two replicates
/// and up to six columns are held in registers. A sum has the same bits whatever it is worked out beside.
/// </summary>
internal static unsafe class CountProducts
{
    /// <summary>A tile stays in the L1 cache while the replicates go by.</summary>
    public const int TileRows = 512, TileColumns = 6;

    /// <summary>
    /// The places that each column takes. Were it a power of two, they would crowd the same cache sets.
    /// </summary>
    public const int Stride = TileRows + Simd.Lanes;

    /// <summary>Writes counts, whose number is a multiple of <see cref="Simd.Lanes"/>, as real numbers.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Widen(ReadOnlySpan<byte> counts, Span<double> target)
    {
        fixed (byte* count = counts)
        fixed (double* weight = target[..counts.Length])
        {
            if (Simd.Use512) Widen<Reals512>(count, weight, counts.Length);
            else if (Simd.Use256) Widen<Reals256>(count, weight, counts.Length);
            else if (Simd.Use128) Widen<Reals128>(count, weight, counts.Length);
            else Widen<Reals64>(count, weight, counts.Length);
        }
    }

    /// <summary>Adds the sum of each column under each replicate's counts to its total.</summary>
    /// <param name="counts">Bytes or real numbers, for an even number of replicates.</param>
    /// <param name="stride">The distance from one replicate's counts to the next one's.</param>
    /// <param name="tile">Columns of <see cref="Stride"/> places each.</param>
    /// <param name="rows">How many of the places are in use: a multiple of <see cref="Simd.Lanes"/>.</param>
    /// <param name="totals">Those of each replicate, from the tile's first column on, each still in its lanes.</param>
    /// <param name="width">The distance from one replicate's totals to the next one's.</param>
    [MethodImpl(Simd.Hot)]
    public static void Add<TCount>(
        ReadOnlySpan<TCount> counts, int stride, ReadOnlySpan<double> tile, int rows, Span<double> totals, int width)
        where TCount : unmanaged
    {
        int columns = tile.Length / Stride, replicates = (counts.Length - rows) / stride + 1;
        fixed (TCount* count = counts)
        fixed (double* x = tile, total = totals[..((replicates - 1) * width + columns * Simd.Lanes)])
        {
            for (nint first = 0; first + 1 < replicates; first += 2)
            {
                var pair = new Pair<TCount>(count + first * stride, stride, total + first * width, width);
                switch (columns)
                {
                    case 1: Dispatch<TCount, One>(pair, x, rows); break;
                    case 2: Dispatch<TCount, Two>(pair, x, rows); break;
                    case 3: Dispatch<TCount, Three>(pair, x, rows); break;
                    case 4: Dispatch<TCount, Four>(pair, x, rows); break;
                    case 5: Dispatch<TCount, Five>(pair, x, rows); break;
                    default: Dispatch<TCount, Six>(pair, x, rows); break;
                }
            }
        }
    }

    /// <summary>Adds up the lanes of each total.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Finish(ReadOnlySpan<double> totals, Span<double> sums)
    {
        fixed (double* lanes = totals[..(sums.Length * Simd.Lanes)])
        {
            for (int column = 0; column < sums.Length; column++)
                sums[column] = Sums.OfLanes(lanes + column * Simd.Lanes);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static void Widen<T>(byte* counts, double* target, nint length) where T : struct, IReals<T>
    {
        for (nint i = 0; i < length; i += T.Count)
            T.Store(T.Load(counts + i), target + i);
    }

    [MethodImpl(Simd.Inline)]
    private static void Dispatch<TCount, TColumns>(in Pair<TCount> pair, double* tile, int rows)
        where TCount : unmanaged
        where TColumns : struct, IColumns
    {
        if (Simd.Use512) Sweep<Reals512, TCount, TColumns>(pair, tile, rows);
        else if (Simd.Use256) Sweep<Reals256, TCount, TColumns>(pair, tile, rows);
        else if (Simd.Use128) Sweep<Reals128, TCount, TColumns>(pair, tile, rows);
        else Sweep<Reals64, TCount, TColumns>(pair, tile, rows);
    }

    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    private static void Sweep<T, TCount, TColumns>(in Pair<TCount> pair, double* tile, int rows)
        where T : struct, IReals<T>
        where TCount : unmanaged
        where TColumns : struct, IColumns
    {
        const int L = Simd.Lanes;
        for (int lane = 0; lane < L; lane += T.Count)
        {
            T a0 = T.Create(0), a1 = a0, a2 = a0, a3 = a0, a4 = a0, a5 = a0;
            T b0 = a0, b1 = a0, b2 = a0, b3 = a0, b4 = a0, b5 = a0;
            double* x = tile + lane;
            nint stride = pair.Stride;
            for (TCount* count = pair.Counts + lane, end = count + rows; count < end; count += L, x += L)
            {
                T a = Sums.Load<T, TCount>(count), b = Sums.Load<T, TCount>(count + stride);
                Step(a, b, x, ref a0, ref b0);
                if (TColumns.Count > 1) Step(a, b, x + Stride, ref a1, ref b1);
                if (TColumns.Count > 2) Step(a, b, x + 2 * Stride, ref a2, ref b2);
                if (TColumns.Count > 3) Step(a, b, x + 3 * Stride, ref a3, ref b3);
                if (TColumns.Count > 4) Step(a, b, x + 4 * Stride, ref a4, ref b4);
                if (TColumns.Count > 5) Step(a, b, x + 5 * Stride, ref a5, ref b5);
            }

            double* total = pair.Totals + lane;
            AddTo(total, pair.Width, a0, b0);
            if (TColumns.Count > 1) AddTo(total + L, pair.Width, a1, b1);
            if (TColumns.Count > 2) AddTo(total + 2 * L, pair.Width, a2, b2);
            if (TColumns.Count > 3) AddTo(total + 3 * L, pair.Width, a3, b3);
            if (TColumns.Count > 4) AddTo(total + 4 * L, pair.Width, a4, b4);
            if (TColumns.Count > 5) AddTo(total + 5 * L, pair.Width, a5, b5);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static void Step<T>(T a, T b, double* values, ref T sumOfA, ref T sumOfB) where T : struct, IReals<T>
    {
        T x = T.Load(values);
        sumOfA += a * x;
        sumOfB += b * x;
    }

    [MethodImpl(Simd.Inline)]
    private static void AddTo<T>(double* total, nint width, T a, T b) where T : struct, IReals<T>
    {
        T.Store(T.Load(total) + a, total);
        T.Store(T.Load(total + width) + b, total + width);
    }

    private readonly struct Pair<TCount>(TCount* counts, nint stride, double* totals, nint width) where TCount : unmanaged
    {
        public readonly TCount* Counts = counts;
        public readonly nint Stride = stride;
        public readonly double* Totals = totals;
        public readonly nint Width = width;
    }

    // The compiler makes a loop of its own for each number of columns.
    private interface IColumns
    {
        static abstract int Count { get; }
    }

    private readonly struct One : IColumns
    {
        public static int Count => 1;
    }

    private readonly struct Two : IColumns
    {
        public static int Count => 2;
    }

    private readonly struct Three : IColumns
    {
        public static int Count => 3;
    }

    private readonly struct Four : IColumns
    {
        public static int Count => 4;
    }

    private readonly struct Five : IColumns
    {
        public static int Count => 5;
    }

    private readonly struct Six : IColumns
    {
        public static int Count => 6;
    }
}
