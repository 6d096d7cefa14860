namespace BootstrapStats;

/// <summary>A statistic of sorted numbers, whose cells are the distinct values in rising order.</summary>
internal abstract class SortedTable : CellTable
{
    protected SortedTable(double[] data) : this(new DistinctValues(data))
    {
    }

    private SortedTable(DistinctValues distinct) : base(distinct.RankOf)
    {
        Values = distinct.Values;

        // The largest becomes 2^300 and not 1, so that a wild one leaves room for the squares of the others.
        double scale = Elementwise.UnitScale(Descriptives.FiniteMagnitude(Values));
        Unit = Math.ScaleB(1, -Math.Min(1000, Math.ILogB(scale) + 300));
        Elementwise.ShiftAndScale(Values, 0, 1 / Unit, Values);
    }

    public override int Count => Values.Length;

    public override int Workspace => Count;

    public override double InfluenceUnit => Unit;

    /// <summary>Over <see cref="Unit"/>, so that no sum of them overflows.</summary>
    protected double[] Values { get; }

    /// <summary>A power of two.</summary>
    protected double Unit { get; }

    /// <summary>Turns what each value adds to a mean into its influence on that.</summary>
    protected static void CentreInplace(Span<double> terms, ReadOnlySpan<double> weights, double total) =>
        Elementwise.ShiftAndScale(terms, -Sums.Weighted(weights, terms) / total, 1 / total, terms);
}
