using System.Buffers;

namespace BootstrapStats;

/// <summary>The dependence among the rows of a sample, which standard errors and the jackknife must respect.</summary>
internal abstract class Dependence
{
    public abstract int RowCount { get; }

    /// <summary>What the jackknife leaves out, one at a time.</summary>
    public abstract SamplingUnits Units { get; }

    /// <summary>Whether the rows are a series, whose units are blocks cut from it.</summary>
    public abstract bool IsSerial { get; }

    /// <summary>Whether all the rows are independent and alike, however that was declared.</summary>
    public bool AreIndependentRows => Units.AreSingleRows && Units.StratumCount == 1;

    /// <summary>How much of the covariance of rows this far apart a variance takes in.</summary>
    public virtual double LagWeight(double lag) => 0;

    public abstract int ScoreCount { get; }

    /// <summary>How many of the last scores have their squares subtracted: see <see cref="SignedScores"/>.</summary>
    public virtual int SubtractedCount => 0;

    /// <summary>Each way in which the rows are grouped.</summary>
    public virtual IEnumerable<SamplingUnits> Ways => [Units];

    public IEnumerable<BootstrapWarning> Warnings => Ways.SelectMany(way => way.LabelWarnings);

    /// <summary>
    /// Writes numbers whose squares add up to the estimated variance of a sum over the rows, which may be weighted.
    /// They are linear in the terms, so their products give covariances too.
    /// </summary>
    public abstract void Scores(ReadOnlySpan<double> terms, ReadOnlySpan<double> weights, Span<double> scores);

    /// <summary>The sum of a term over the sample.</summary>
    public virtual double Total(ReadOnlySpan<double> terms) => Sums.Of(terms);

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
internal readonly record struct SampleSize(int Units, int DegreesOfFreedom)
{
    /// <summary>What stands in for the normal quantile in an expanded interval (Hesterberg, 2015).</summary>
    public double Expand(double probability) =>
        Math.Sqrt((double)Units / DegreesOfFreedom) * StudentT.Quantile(probability, DegreesOfFreedom);
}
