namespace BootstrapStats;

/// <summary>The dependence among the rows of a sample, which standard errors and the jackknife must respect.</summary>
internal abstract class Layout
{
    public abstract int RowCount { get; }

    /// <summary>What the jackknife leaves out, one at a time.</summary>
    public abstract Grouping Units { get; }

    /// <summary>The estimated variance of a sum over the rows, which may be weighted.</summary>
    public abstract double VarianceOfTotal(ReadOnlySpan<double> terms, ReadOnlySpan<double> weights = default);
}

/// <summary>How much independent information a sample holds: what small-sample corrections go by.</summary>
internal readonly record struct SampleSize(int Units, int DegreesOfFreedom);
