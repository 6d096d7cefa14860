namespace BootstrapStats;

/// <summary>
/// The delta-method standard error of independent units that each count some number of times. For one thread.
/// </summary>
internal sealed class InfluenceSweep(MomentPath path)
{
    private const int Chunk = 1024;

    private readonly SamplingUnits sampling = path.Scheme.Dependence.Units;
    private readonly AlignedBuffer<double> influences = new(Math.Min(Chunk, path.Units.Length));
    private readonly double[] gradient = new double[path.Formula.Columns + 1];

    [MethodImpl(Simd.Hot)]
    public double StandardError<TWeight>(ReadOnlySpan<TWeight> weights, ReadOnlySpan<double> totals)
        where TWeight : unmanaged
    {
        double factor = path.Formula.Gradient(totals, path.Standardization, gradient), variance = 0;
        ReadOnlySpan<double> slopes = gradient.AsSpan(path.FirstTotal);
        for (int stratum = 0; stratum < sampling.StratumCount; stratum++)
        {
            (int start, int count) = sampling.Stratum(stratum);
            if (count < 2)
                continue;
            ReadOnlySpan<TWeight> own = weights.Slice(start, count);
            double draws = path.Scheme.DrawsUnits ? count : totals[0], mean = 0, squares = 0;
            for (int column = 0; column < slopes.Length; column++)
            {
                mean += slopes[column]
                    * (count == weights.Length
                        ? totals[path.FirstTotal + column]
                        : Sums.Weighted(own, path.Units[column][start..])) / draws;
            }

            for (int done = 0; done < count; done += Chunk)
            {
                Span<double> part = influences.Span[..Math.Min(Chunk, count - done)];
                path.Units.Combine(0, slopes, start + done, part);
                squares += Sums.WeightedSquares(own.Slice(done, part.Length), part, mean);
            }

            variance += squares * draws / (draws - 1);
        }

        return Math.Abs(factor) * Math.Sqrt(variance);
    }
}
