namespace BootstrapStats;

/// <summary>
/// The products of the columns that a component reads, as further columns, whose sums give its variance. They are made
/// a tile at a time and never stored. A component that reads many columns has none, and nor have strata.
/// </summary>
internal sealed class ColumnProducts
{
    /// <summary>With more, their products cost more than a sweep of the influence.</summary>
    private const int MostColumns = 5;

    private readonly UnitColumns units;
    private readonly ColumnTable table;
    private readonly (double Centre, double Scale)?[] axes;
    private readonly List<(int First, int Second)> pairs = [];

    /// <summary>For each component, the column that holds the product of each pair of its own; or null.</summary>
    private readonly int[]?[] numbers;

    public ColumnProducts(UnitColumns units)
    {
        (this.units, table, axes) = (units, units.Table, new (double, double)?[units.Table.ColumnCount]);
        numbers = Array.ConvertAll(units.Reads, reads =>
            reads.Length - units.FirstTotal > MostColumns || units.Scheme.Dependence.Units.StratumCount > 1
                ? null
                : Number([.. reads.Skip(units.FirstTotal).Select(total => total - units.FirstTotal)]));
    }

    /// <summary>How many follow the columns of the table.</summary>
    public int Count => pairs.Count;

    public bool ServeEveryComponent => Array.TrueForAll(numbers, own => own is not null);

    /// <summary>Writes a column, of the table or after it, for the units from start on.</summary>
    [MethodImpl(Simd.Inline)]
    public void Write(int column, int start, Span<double> target)
    {
        if (column < table.ColumnCount)
        {
            table[column].Slice(start, target.Length).CopyTo(target);
            return;
        }

        (int first, int second) = pairs[column - table.ColumnCount];
        Elementwise.MultiplyCentred(
            table[first].Slice(start, target.Length), AxisOf(first), table[second][start..], AxisOf(second), target);
    }

    /// <summary>As <see cref="UnitColumns.Variance"/>; null if there are no products, or they lose digits.</summary>
    /// <param name="component">Says which totals the slopes go with.</param>
    /// <param name="slopes">The derivatives by those.</param>
    /// <param name="sums">Those of each column over a resample.</param>
    /// <param name="draws">How many units it has.</param>
    [MethodImpl(Simd.Hot)]
    public double? Variance(int component, ReadOnlySpan<double> slopes, ReadOnlySpan<double> sums, double draws)
    {
        if (numbers[component] is not { } own || draws < 2)
            return null;
        ReadOnlySpan<int> reads = units.Reads[component].AsSpan(units.FirstTotal);
        Span<double> scaled = [0, 0, 0, 0, 0];
        double sum = 0, squares = 0, size = 0;
        for (int i = 0, next = 0; i < reads.Length; i++)
        {
            (int column, double slope) = (reads[i] - units.FirstTotal, slopes[units.FirstTotal + i]);
            (double centre, double scale) = AxisOf(column);
            (sum, scaled[i]) = (sum + slope * (sums[column] - centre * draws), slope / scale);
            for (int j = 0; j <= i; j++)
            {
                double term = (i == j ? 1 : 2) * scaled[i] * scaled[j] * sums[own[next++]];
                (squares, size) = (squares + term, size + Math.Abs(term));
            }
        }

        squares -= sum * sum / draws;
        return squares >= MomentFormula.CancellationLimit * size ? squares * draws / (draws - 1) : null;
    }

    /// <summary>A column is left as it is where it can be, so that its products may be columns already.</summary>
    private static (double Centre, double Scale) Measure(ReadOnlySpan<double> column)
    {
        var own = new Descriptives(column);
        double deviation = own.Deviation(column.Length);
        return Math.Abs(own.Mean) <= 2 * deviation && deviation is > 1e-50 and < 1e50 ? (0, 1) : (own.Mean, own.Scale);
    }

    [MethodImpl(Simd.Inline)]
    private (double Centre, double Scale) AxisOf(int column) => axes[column] ??= Measure(table[column]);

    /// <summary>
    /// Many products repeat a column or one another, as those of x, x² and x³ do, or of zeros and ones.
    /// </summary>
    private int[] Number(int[] columns)
    {
        List<int> known = [.. columns], own = [];
        foreach ((int, int) pair in columns.SelectMany((one, i) => columns[..(i + 1)].Select(other => (one, other))))
        {
            pairs.Add(pair);
            int added = table.ColumnCount + pairs.Count - 1, same = known.FindIndex(other => AreEqual(added, other));
            if (same < 0)
                known.Add(added);
            else
                pairs.RemoveAt(pairs.Count - 1);
            own.Add(same < 0 ? added : known[same]);
        }

        return [.. own];
    }

    [MethodImpl(Simd.Hot)]
    private bool AreEqual(int first, int second)
    {
        const int Chunk = 64;
        Span<double> one = stackalloc double[Chunk], other = stackalloc double[Chunk];
        for (int start = 0, length; (length = Math.Min(Chunk, table.Length - start)) > 0; start += length)
        {
            Write(first, start, one[..length]);
            Write(second, start, other[..length]);
            for (int unit = 0; unit < length; unit++)
            {
                if (!(Math.Abs(one[unit] - other[unit]) <= 2e-15 * Math.Abs(one[unit])))
                    return false;
            }
        }

        return true;
    }
}
