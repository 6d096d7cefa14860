namespace BootstrapStats;

/// <summary>
/// Adds multiples of the columns of a matrix to a vector, which stays in registers while the columns go by.
/// </summary>
internal static unsafe class Combination
{
    [MethodImpl(Simd.Hot)]
    public static void Add(ColumnMatrix matrix, ReadOnlySpan<double> factors, double sign, Span<double> target)
    {
        fixed (double* columns = matrix.All[..(factors.Length * matrix.Stride)], f = factors,
            y = target[..matrix.Length])
        {
            var terms = new Terms(columns, matrix.Stride, f, factors.Length, sign);
            if (Simd.Use512) terms.AddTo<Reals512>(y, matrix.Length);
            else if (Simd.Use256) terms.AddTo<Reals256>(y, matrix.Length);
            else if (Simd.Use128) terms.AddTo<Reals128>(y, matrix.Length);
            else terms.AddTo<Reals64>(y, matrix.Length);
        }
    }

    private readonly struct Terms(double* columns, nint stride, double* factors, int count, double sign)
    {
        [MethodImpl(Simd.Hot)]
        public void AddTo<T>(double* y, nint length) where T : struct, IReals<T>
        {
            nint i = 0;
            for (; i + 4 * T.Count <= length; i += 4 * T.Count)
            {
                T a = T.Load(y + i), b = T.Load(y + i + T.Count), c = T.Load(y + i + 2 * T.Count),
                    d = T.Load(y + i + 3 * T.Count);
                double* x = columns + i;
                for (int column = 0; column < count; column++, x += stride)
                {
                    T factor = T.Create(sign * factors[column]);
                    (a, b, c, d) =
                        (a + factor * T.Load(x), b + factor * T.Load(x + T.Count), c + factor * T.Load(x + 2 * T.Count),
                            d + factor * T.Load(x + 3 * T.Count));
                }

                T.Store(a, y + i);
                T.Store(b, y + i + T.Count);
                T.Store(c, y + i + 2 * T.Count);
                T.Store(d, y + i + 3 * T.Count);
            }

            for (; i + T.Count <= length; i += T.Count)
                AddOne<T>(y, i);
            for (; i < length; i++)
                AddOne<Reals64>(y, i);
        }

        [MethodImpl(Simd.Inline)]
        private void AddOne<T>(double* y, nint i) where T : struct, IReals<T>
        {
            T sum = T.Load(y + i);
            for (int column = 0; column < count; column++)
                sum += T.Create(sign * factors[column]) * T.Load(columns + column * stride + i);
            T.Store(sum, y + i);
        }
    }
}
