namespace BootstrapStats;

/// <summary>
/// Rows sorted once into cells, so that a statistic of any resample follows from the weight in each cell. It is
/// immutable.
/// </summary>
internal abstract class CellTable(int[] cellOf)
{
    protected CellTable(int rowCount) : this(new int[rowCount])
    {
    }

    public int[] CellOf { get; } = cellOf;

    /// <summary>What the influences are to be multiplied by. It keeps their squares in range.</summary>
    public virtual double InfluenceUnit => 1;

    public abstract int Count { get; }

    /// <summary>How much working space an evaluation needs.</summary>
    public virtual int Workspace => 0;

    /// <summary>The statistic, or NaN. The influences are its derivatives by the weights, if they are wanted.</summary>
    public abstract double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work);

    /// <summary>Corrects the influences for small classes, where no strata do.</summary>
    public virtual void CorrectInplace(ReadOnlySpan<double> weights, Span<double> influences)
    {
    }

    public virtual ShareForm? ShareOf(ReadOnlySpan<double> weights) => null;

    /// <summary>The rank of each value among the distinct ones, from 0, and their number.</summary>
    protected static (int[] Ranks, int Count) DenseRanks(double[] values) =>
        new DistinctValues(values, areRanked: true) is var own ? (own.RankOf, own.Values.Length) : default;
}
