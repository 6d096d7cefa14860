namespace BootstrapStats;

/// <summary>Several quadratic forms in the same few variables, one to a lane.</summary>
internal sealed unsafe class Quadratics(int count, int variables)
{
    /// <summary>The factor of xᵢxⱼ for each j ≤ i, for eight forms at a time.</summary>
    private readonly AlignedBuffer<double> factors = new(ColumnMatrix.Padded(count) * Pairs(variables));

    /// <summary>Sets an entry of a form's symmetric matrix, and with it the one across the diagonal; j ≤ i.</summary>
    public void Set(int form, int i, int j, double value) =>
        factors.Span[(form / Simd.Lanes * Pairs(variables) + Pairs(i) + j) * Simd.Lanes + form % Simd.Lanes] =
            i == j ? value : 2 * value;

    /// <summary>
    /// Writes xᵀMx + Σ xᵢ·linear[i·count + form]. The linear terms need eight numbers to spare, and the values are
    /// padded to whole vectors.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public void Evaluate(ReadOnlySpan<double> x, ReadOnlySpan<double> linear, Span<double> values)
    {
        fixed (double* point = x[..variables], slopes = linear[..(variables * count + Simd.Lanes)],
            target = values[..ColumnMatrix.Padded(count)], matrices = factors.Span)
        {
            if (Simd.Use512) Evaluate<Reals512>(point, slopes, matrices, target);
            else if (Simd.Use256) Evaluate<Reals256>(point, slopes, matrices, target);
            else if (Simd.Use128) Evaluate<Reals128>(point, slopes, matrices, target);
            else Evaluate<Reals64>(point, slopes, matrices, target);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static int Pairs(int size) => size * (size + 1) / 2;

    [MethodImpl(Simd.Hot)]
    private void Evaluate<T>(double* x, double* linear, double* matrices, double* target) where T : struct, IReals<T>
    {
        (nint forms, nint size) = (count, variables);
        for (nint form = 0; form < forms; form += T.Count)
        {
            double* factor = matrices + (form & -Simd.Lanes) * Pairs(variables) + (form & (Simd.Lanes - 1));
            T sum = T.Create(0);
            for (nint i = 0; i < size; i++)
            {
                T row = T.Load(linear + i * forms + form);
                for (nint j = 0; j <= i; j++, factor += Simd.Lanes)
                    row += T.Create(x[j]) * T.Load(factor);
                sum += T.Create(x[i]) * row;
            }

            T.Store(sum, target + form);
        }
    }
}
