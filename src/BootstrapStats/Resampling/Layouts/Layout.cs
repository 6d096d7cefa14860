using System.Buffers;

namespace BootstrapStats;

/// <summary>The dependence among the rows of a sample, which standard errors and the jackknife must respect.</summary>
internal abstract class Layout
{
    public abstract int RowCount { get; }

    /// <summary>What the jackknife leaves out, one at a time.</summary>
    public abstract Grouping Units { get; }

    public abstract int ScoreCount { get; }

    /// <summary>
    /// Writes numbers whose squares add up to the estimated variance of a sum over the rows, which may be weighted. They
    /// are linear in the terms, so their products give covariances too.
    /// </summary>
    public abstract void Scores(ReadOnlySpan<double> terms, ReadOnlySpan<double> weights, Span<double> scores);

    public double VarianceOfTotal(ReadOnlySpan<double> terms, ReadOnlySpan<double> weights = default)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(ScoreCount);
        Scores(terms, weights, buffer.AsSpan(0, ScoreCount));
        double variance = Sums.Squares(buffer.AsSpan(0, ScoreCount), 0);
        ArrayPool<double>.Shared.Return(buffer);
        return variance;
    }
}

/// <summary>How much independent information a sample holds: what small-sample corrections go by.</summary>
internal readonly record struct SampleSize(int Units, int DegreesOfFreedom);
