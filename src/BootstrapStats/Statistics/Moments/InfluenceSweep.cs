namespace BootstrapStats;

/// <summary>The delta-method standard error of independent rows that each count some number of times. For one thread.</summary>
internal sealed class InfluenceSweep(MomentPath path)
{
    private const int Chunk = 1024;

    private readonly AlignedBuffer<double> influences = new(Math.Min(Chunk, path.Rows.Length));
    private readonly double[] gradient = new double[path.Formula.Columns + 1];

    [MethodImpl(Simd.Hot)]
    public double StandardError<TWeight>(ReadOnlySpan<TWeight> weights, ReadOnlySpan<double> totals) where TWeight : unmanaged
    {
        double factor = path.Formula.Gradient(totals, path.Frame, gradient), draws = totals[0], mean = 0, squares = 0;
        for (int total = 1; total < totals.Length; total++)
            mean += gradient[total] * totals[total] / draws;
        for (int start = 0; start < weights.Length; start += Chunk)
        {
            Span<double> part = influences.Span[..Math.Min(Chunk, weights.Length - start)];
            path.Rows.Combine(0, gradient.AsSpan(1), start, part);
            squares += Sums.WeightedSquares(weights.Slice(start, part.Length), part, mean);
        }

        return Math.Abs(factor) * Math.Sqrt(squares * draws / (draws - 1));
    }
}
