namespace BootstrapStats;

/// <summary>Sums in a fixed order of 32 logical lanes. Weights are bytes (counts) or doubles.</summary>
internal static unsafe class Sums
{
    // Narrow paths pass over a block several times, so it has to stay in cache. Blocks also limit rounding error.
    private const int Block = 1024;

    /// <summary>Σ x.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Of(ReadOnlySpan<double> values)
    {
        fixed (double* x = values)
            return Dispatch(new Plain(x), values.Length);
    }

    /// <summary>Σ w·x.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Weighted<TWeight>(ReadOnlySpan<TWeight> weights, ReadOnlySpan<double> values)
        where TWeight : unmanaged
    {
        fixed (TWeight* w = weights)
        fixed (double* x = values[..weights.Length])
            return Dispatch(new Product<TWeight>(w, x), weights.Length);
    }

    /// <summary>Σ w·(x − centre).</summary>
    [MethodImpl(Simd.Hot)]
    public static double WeightedDeviations(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, double centre)
    {
        fixed (double* w = weights, x = values[..weights.Length])
            return Dispatch(new WeightedDeviation(w, x, centre), weights.Length);
    }

    /// <summary>Σ w·(x − centre)².</summary>
    [MethodImpl(Simd.Hot)]
    public static double WeightedSquares<TWeight>(
        ReadOnlySpan<TWeight> weights, ReadOnlySpan<double> values, double centre)
        where TWeight : unmanaged
    {
        fixed (TWeight* w = weights)
        fixed (double* x = values[..weights.Length])
            return Dispatch(new WeightedSquare<TWeight>(w, x, centre), weights.Length);
    }

    /// <summary>Σ (a·b)².</summary>
    [MethodImpl(Simd.Hot)]
    public static double SquaredProducts(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        fixed (double* a = first, b = second[..first.Length])
            return Dispatch(new Square<Product<double>>(new(a, b)), first.Length);
    }

    /// <summary>Σ (x − centre)·scale.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Deviations(ReadOnlySpan<double> values, double centre, double scale = 1)
    {
        fixed (double* x = values)
            return Dispatch(new Deviation(x, centre, scale), values.Length);
    }

    /// <summary>Σ ((x − centre)·scale)².</summary>
    [MethodImpl(Simd.Hot)]
    public static double Squares(ReadOnlySpan<double> values, double centre, double scale = 1)
    {
        fixed (double* x = values)
            return Dispatch(new Square<Deviation>(new(x, centre, scale)), values.Length);
    }

    /// <summary>Σ ((x − centre)·scale)³.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Cubes(ReadOnlySpan<double> values, double centre, double scale)
    {
        fixed (double* x = values)
            return Dispatch(new Cube(new(x, centre, scale)), values.Length);
    }

    /// <summary>Σ ((x − centre)·scale)⁴.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Fourths(ReadOnlySpan<double> values, double centre, double scale)
    {
        fixed (double* x = values)
            return Dispatch(new Square<Square<Deviation>>(new(new(x, centre, scale))), values.Length);
    }

    [MethodImpl(Simd.Inline)]
    public static double OfLanes(double* lanes) =>
        lanes[0] + lanes[1] + (lanes[2] + lanes[3]) + (lanes[4] + lanes[5] + (lanes[6] + lanes[7]));

    [MethodImpl(Simd.Inline)]
    private static double Dispatch<TTerm>(TTerm term, int length) where TTerm : struct, ITerm =>
        Simd.Use512 ? Reduce<Reals512, TTerm>(term, length)
        : Simd.Use256 ? Reduce<Reals256, TTerm>(term, length)
        : Simd.Use128 ? Reduce<Reals128, TTerm>(term, length)
        : Reduce<Reals64, TTerm>(term, length);

    [MethodImpl(Simd.Hot)]
    private static double Reduce<T, TTerm>(TTerm term, int length)
        where T : struct, IReals<T>
        where TTerm : struct, ITerm
    {
        LaneValues storage;
        double* lanes = (double*)&storage;
        double total = 0;
        nint whole = length & -Simd.Lanes;
        for (nint start = 0; start < whole; start += Block)
        {
            nint end = Math.Min(start + Block, whole);
            for (int lane = 0; lane < Simd.Lanes; lane += T.Count)
            {
                T a = T.Create(0), b = a, c = a, d = a;
                nint i = start + lane;
                for (; i + 24 < end; i += 32)
                {
                    a += term.At<T>(i);
                    b += term.At<T>(i + 8);
                    c += term.At<T>(i + 16);
                    d += term.At<T>(i + 24);
                }

                for (; i < end; i += 8)
                    a += term.At<T>(i);
                T.Store(a + b + (c + d), lanes + lane);
            }

            total += OfLanes(lanes);
        }

        Reals64 rest = default;
        for (nint i = whole; i < length; i++)
            rest += term.At<Reals64>(i);
        Reals64.Store(rest, lanes);
        return total + *lanes;
    }

    /// <summary>Loads weights that are bytes or real numbers.</summary>
    [MethodImpl(Simd.Inline)]
    public static T Load<T, TWeight>(TWeight* weight) where T : struct, IReals<T> where TWeight : unmanaged =>
        typeof(TWeight) == typeof(byte) ? T.Load((byte*)weight) : T.Load((double*)weight);

    [InlineArray(Simd.Lanes)]
    private struct LaneValues
    {
        private double first;
    }

    private interface ITerm
    {
        T At<T>(nint i) where T : struct, IReals<T>;
    }

    private readonly struct Plain(double* x) : ITerm
    {
        [MethodImpl(Simd.Inline)]
        public T At<T>(nint i) where T : struct, IReals<T> => T.Load(x + i);
    }

    private readonly struct Product<TWeight>(TWeight* w, double* x) : ITerm where TWeight : unmanaged
    {
        [MethodImpl(Simd.Inline)]
        public T At<T>(nint i) where T : struct, IReals<T> => Load<T, TWeight>(w + i) * T.Load(x + i);
    }

    private readonly struct WeightedDeviation(double* w, double* x, double centre) : ITerm
    {
        [MethodImpl(Simd.Inline)]
        public T At<T>(nint i) where T : struct, IReals<T> => T.Load(w + i) * (T.Load(x + i) - T.Create(centre));
    }

    private readonly struct WeightedSquare<TWeight>(TWeight* w, double* x, double centre) : ITerm
        where TWeight : unmanaged
    {
        [MethodImpl(Simd.Inline)]
        public T At<T>(nint i) where T : struct, IReals<T>
        {
            T deviation = T.Load(x + i) - T.Create(centre);
            return Load<T, TWeight>(w + i) * deviation * deviation;
        }
    }

    private readonly struct Deviation(double* x, double centre, double scale) : ITerm
    {
        [MethodImpl(Simd.Inline)]
        public T At<T>(nint i) where T : struct, IReals<T> => (T.Load(x + i) - T.Create(centre)) * T.Create(scale);
    }

    private readonly struct Square<TTerm>(TTerm deviations) : ITerm where TTerm : struct, ITerm
    {
        [MethodImpl(Simd.Inline)]
        public T At<T>(nint i) where T : struct, IReals<T>
        {
            T deviation = deviations.At<T>(i);
            return deviation * deviation;
        }
    }

    private readonly struct Cube(Deviation deviations) : ITerm
    {
        [MethodImpl(Simd.Inline)]
        public T At<T>(nint i) where T : struct, IReals<T>
        {
            T deviation = deviations.At<T>(i);
            return deviation * deviation * deviation;
        }
    }
}
