namespace BootstrapStats;

/// <summary>
/// Σ w·e²·qqᵀ, the middle of a sandwich, from which the sum of squares of any combination follows with no further pass
/// over the rows. For one thread.
/// </summary>
/// <param name="columns">Q, in whole tiles.</param>
/// <param name="k">The number of columns that belong to Q.</param>
internal sealed class Meat(ColumnMatrix columns, int k)
{
    private readonly AlignedBuffer<double> squares = new(columns.Stride);
    private readonly double[] products = new double[columns.ColumnCount * columns.ColumnCount];
    private bool isInRange;

    /// <summary>Whether it costs less than a pass over the rows for each target.</summary>
    public static bool Pays(int rows, int k, int targets) => 2 * targets > k && rows >= 8 * k;

    [MethodImpl(Simd.Hot)]
    public void Set(ReadOnlySpan<double> weights, ReadOnlySpan<double> residuals)
    {
        Elementwise.WeightedSquares(weights, residuals, squares.Span);
        Gram.Accumulate(columns, k, k, squares.Span, products);
        isInRange = true;
        for (int j = 0; j < k; j++)
            isInRange &= products[j * columns.ColumnCount + j] is > 1e-200 and < 1e200;
    }

    /// <summary>Σ w·(e·qᵀa)², or null where too few of its digits are right.</summary>
    [MethodImpl(Simd.Hot)]
    public double? Squares(ReadOnlySpan<double> a)
    {
        double diagonal = 0, rest = 0;
        for (int j = 0; j < k; j++)
        {
            ReadOnlySpan<double> row = products.AsSpan(j * columns.ColumnCount, j + 1);
            diagonal += a[j] * (a[j] * row[j]);
            rest += a[j] * Cholesky.Dot(row[..j], a);
        }

        double sum = diagonal + 2 * rest;
        return isInRange && Sandwich.KeepsDigits(sum, diagonal) ? sum : null;
    }
}
