namespace BootstrapStats;

/// <summary>
/// The totals of some columns over one resample after another, and the variances that follow. The units of a batch of
/// replicates are counted, and the columns are then read once for all of them. For one thread.
/// </summary>
internal sealed class ResampleTotals(UnitColumns units, StreamKey key, bool needsVariances)
{
    private const int Stride = CountProducts.Stride;

    private readonly ColumnProducts? products = needsVariances && !IsWeighted(units.Scheme) ? units.Products : null;
    private CountBatch? counts;
    private AlignedBuffer<double> tile;
    private AlignedBuffer<double> lanes;
    private double[] sums = [];
    private ReplicateRandom? random;
    private Draw? weighted;
    private int replicate;
    private int draws;

    /// <summary>The number of rows, and then the sum of each column.</summary>
    public double[] Totals { get; } = new double[units.TotalCount];

    private int TileCount => (sums.Length - 1) / CountProducts.TileColumns + 1;

    /// <inheritdoc cref="Replicator.Join"/>
    public void Join(WorkerState worker)
    {
        if (IsWeighted(units.Scheme))
            return;
        counts = CountBatch.Of(units.Scheme, units.Table.Length, key, worker);
        sums = new double[units.Table.ColumnCount + (products?.Count ?? 0)];
        (tile, lanes) = (new(Stride * CountProducts.TileColumns), new(counts.Capacity * sums.Length * Simd.Lanes));
        counts.Subscribe(Add, TileCount);
    }

    /// <summary>False if a unit was drawn more often than can be counted.</summary>
    [MethodImpl(Simd.Hot)]
    public bool TryMoveTo(int next)
    {
        if (IsWeighted(units.Scheme))
        {
            units.Scheme.Draw((random ??= new(key)).Start(next), weighted ??= new());
            Totals[0] = weighted.Total;
            units.Table.Total(weighted.Weights, Totals.AsSpan(1));
            return true;
        }

        if (counts is null)
            Join(new());
        if (counts!.MoveTo(next) is not { } all)
            return false;
        (replicate, draws, Totals[0]) = (next, all, all);
        CountProducts.Finish(lanes.Span[((next - counts.First) * sums.Length * Simd.Lanes)..], sums);
        sums.AsSpan(0, units.Table.ColumnCount).CopyTo(Totals.AsSpan(units.FirstTotal));
        return true;
    }

    /// <summary>As <see cref="UnitColumns.Variance"/>, over the current resample.</summary>
    [MethodImpl(Simd.Hot)]
    public double Variance(int component, ReadOnlySpan<double> slopes) => weighted is not null
        ? units.Variance(component, slopes, weighted.Weights, Totals[0])
        : products!.Variance(component, slopes, sums, draws)
            ?? units.Variance(component, slopes, counts![replicate], Totals[0]);

    /// <summary>Whether the scheme gives real weights, which are taken one replicate at a time.</summary>
    private static bool IsWeighted(Scheme scheme) => scheme.Form is ResampleForm.Weights or ResampleForm.Counts;

    [MethodImpl(Simd.Hot)]
    private void Add(int start)
    {
        (ColumnTable table, int width) = (units.Table, sums.Length);
        int rows = Math.Min(CountProducts.TileRows, table.Length - start), padded = ColumnMatrix.Padded(rows);
        if (start == 0)
            lanes.Span[..(counts!.PairedCount * width * Simd.Lanes)].Clear();

        // Tiles of about equal widths, since a narrow one does little for each count that it loads.
        for (int tiles = TileCount, column = 0; tiles > 0; tiles--)
        {
            (int first, int columns) = (column, (width - column) / tiles);
            for (; column < first + columns; column++)
            {
                Span<double> target = tile.Span.Slice((column - first) * Stride, padded);
                if (products is null)
                    table[column].Slice(start, rows).CopyTo(target);
                else
                    products.Write(column, start, target[..rows]);
                target[rows..].Clear();
            }

            counts!.Multiply(
                start, tile.Span[..(columns * Stride)], padded, lanes.Span[(first * Simd.Lanes)..], width * Simd.Lanes);
        }
    }
}
