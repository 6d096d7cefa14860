using System.Buffers;

namespace BootstrapStats;

/// <summary>
/// The columns of a function of sums, added up over each unit that a scheme draws. Clusters have their sizes in a column
/// before the others.
/// </summary>
internal sealed class UnitColumns
{
    private readonly Deferred<ColumnProducts> products;

    /// <param name="rows">The columns of the rows.</param>
    /// <param name="scheme">What draws them.</param>
    /// <param name="reads">As <see cref="MomentFormula.Reads"/>.</param>
    public UnitColumns(ColumnTable rows, Scheme scheme, int[][] reads)
    {
        (Scheme, Reads) = (scheme, reads);
        Table = scheme.DrawsUnits ? TotalByUnit(rows, scheme.Dependence.Units) : rows;
        FirstTotal = rows.ColumnCount + 1 - Table.ColumnCount;
        products = new(() => new(this));
    }

    public Scheme Scheme { get; }

    public int[][] Reads { get; }

    public ColumnTable Table { get; }

    /// <summary>The total that the first column adds up to: 0 for clusters, and else 1.</summary>
    public int FirstTotal { get; }

    public int TotalCount => FirstTotal + Table.ColumnCount;

    /// <summary>Whether they are the independent units, stratum by stratum, and so give standard errors.</summary>
    public bool AreIndependent =>
        !Scheme.Dependence.IsSerial && (Scheme.DrawsUnits || Scheme.Dependence.Units.UnitsAreRows);

    public ColumnProducts Products => products.Value;

    /// <summary>The variance of the sum over the units, each counted so often, of a component's influence.</summary>
    /// <param name="component">Says which totals the slopes go with.</param>
    /// <param name="slopes">The derivatives by those.</param>
    /// <param name="weights">How often each unit counts; if empty, once.</param>
    /// <param name="rows">How many rows that makes.</param>
    [MethodImpl(Simd.Hot)]
    public double Variance<TWeight>(
        int component, ReadOnlySpan<double> slopes, ReadOnlySpan<TWeight> weights, double rows)
        where TWeight : unmanaged
    {
        const int MostOnStack = 256;
        double[]? rented = Table.Length > MostOnStack ? ArrayPool<double>.Shared.Rent(Table.Length) : null;
        Span<double> influences = (rented is null ? stackalloc double[MostOnStack] : rented)[..Table.Length];
        Table.Combine(Reads[component], slopes, FirstTotal, influences);
        SamplingUnits sampling = Scheme.Dependence.Units;
        double variance = 0;
        for (int stratum = 0; stratum < sampling.StratumCount; stratum++)
        {
            (int start, int count) = sampling.StratumCount == 1 ? (0, Table.Length) : sampling.Stratum(stratum);
            double draws = Scheme.DrawsUnits ? count : rows;
            if (draws < 2)
                continue;
            Span<double> own = influences.Slice(start, count);
            double squares = weights.IsEmpty
                ? Sums.Squares(own, Sums.Of(own) / draws)
                : Sums.WeightedSquares(
                    weights.Slice(start, count), own, Sums.Weighted(weights.Slice(start, count), own) / draws);
            variance += squares * draws / (draws - 1);
        }

        if (rented is not null)
            ArrayPool<double>.Shared.Return(rented);
        return variance;
    }

    [MethodImpl(Simd.Hot)]
    private static ColumnTable TotalByUnit(ColumnTable rows, SamplingUnits sampling)
    {
        int offset = sampling.HasClusters ? 1 : 0;
        ColumnTable units = new ColumnTable(rows.ColumnCount + offset).Resize(sampling.UnitCount);
        for (int unit = 0; unit < sampling.UnitCount && sampling.HasClusters; unit++)
            units[0][unit] = sampling.UnitSize(unit);
        for (int column = 0; column < rows.ColumnCount; column++)
            sampling.Totals(rows[column], units[column + offset]);
        return units;
    }
}
