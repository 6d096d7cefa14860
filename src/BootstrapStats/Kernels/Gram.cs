namespace BootstrapStats;

/// <summary>
/// Weighted cross-products of the columns of a matrix, three by three so that each load serves three sums.
/// </summary>
internal static unsafe class Gram
{
    public const int Tile = 3;

    // Rows at a time, so that the columns are still in cache for the next tile.
    private const int Block = 768;

    /// <summary>
    /// Writes Σ w·xᵢ·xⱼ to products[i·ColumnCount + j] for every i below the height and j ≤ i below the count. The
    /// matrix has whole tiles of columns, and the weights are padded as they are.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static void Accumulate(
        ColumnMatrix matrix, int height, int count, ReadOnlySpan<double> weights, Span<double> products)
    {
        int size = matrix.ColumnCount;
        nint stride = matrix.Stride;
        products.Clear();
        fixed (double* x = matrix.All, w = weights[..matrix.Stride], target = products[..(size * size)])
        {
            for (int start = 0; start < stride; start += Block)
            {
                Cancellation.Heed();
                int length = Math.Min(Block, matrix.Stride - start);
                for (int i = 0; i < height; i += Tile)
                {
                    for (int j = 0; j <= i && j < count; j += Tile)
                    {
                        double* rows = x + i * stride + start, columns = x + j * stride + start,
                            corner = target + i * size + j;
                        if (Simd.Use512) AddTile<Reals512>(w + start, rows, columns, stride, length, corner, size);
                        else if (Simd.Use256) AddTile<Reals256>(w + start, rows, columns, stride, length, corner, size);
                        else if (Simd.Use128) AddTile<Reals128>(w + start, rows, columns, stride, length, corner, size);
                        else AddTile<Reals64>(w + start, rows, columns, stride, length, corner, size);
                    }
                }
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void AddTile<T>(double* w, double* x, double* y, nint stride, nint length, double* corner, int size)
        where T : struct, IReals<T>
    {
        double* lanes = stackalloc double[Tile * Tile * Simd.Lanes];
        double* x1 = x + stride, x2 = x1 + stride, y1 = y + stride, y2 = y1 + stride;
        for (int lane = 0; lane < Simd.Lanes; lane += T.Count)
        {
            T a = T.Create(0), b = a, c = a, d = a, e = a, f = a, g = a, h = a, k = a;
            for (nint i = lane; i < length; i += Simd.Lanes)
            {
                T weight = T.Load(w + i), first = T.Load(y + i), second = T.Load(y1 + i), third = T.Load(y2 + i),
                    row = weight * T.Load(x + i);
                a += row * first;
                b += row * second;
                c += row * third;
                row = weight * T.Load(x1 + i);
                d += row * first;
                e += row * second;
                f += row * third;
                row = weight * T.Load(x2 + i);
                g += row * first;
                h += row * second;
                k += row * third;
            }

            T.Store(a, lanes + lane);
            T.Store(b, lanes + 8 + lane);
            T.Store(c, lanes + 16 + lane);
            T.Store(d, lanes + 24 + lane);
            T.Store(e, lanes + 32 + lane);
            T.Store(f, lanes + 40 + lane);
            T.Store(g, lanes + 48 + lane);
            T.Store(h, lanes + 56 + lane);
            T.Store(k, lanes + 64 + lane);
        }

        for (int i = 0; i < Tile; i++, corner += size)
        {
            for (int j = 0; j < Tile; j++, lanes += Simd.Lanes)
                corner[j] += Sums.OfLanes(lanes);
        }
    }
}
