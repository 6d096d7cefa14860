namespace BootstrapStats;

/// <summary>
/// One selection of rows: a resample, a jackknife sample or the whole data. A worker reuses one for all its replicates.
/// </summary>
internal sealed class Draw
{
    private readonly Scratch<int> rows = new();
    private readonly Scratch<int> units = new();
    private readonly Scratch<double> weights = new();
    private readonly Scratch<byte> marks = new();
    private int[] positions = [];
    private Form form;
    private bool rowsAreListed;
    private double totalWeight;

    private enum Form
    {
        Whole,
        Rows,
        Weights,
        Counts,
        Blocks,
    }

    public int Count { get; private set; }

    /// <summary>How many rows it stands for: their number, or the sum of their weights.</summary>
    public double Total => form is Form.Weights or Form.Counts ? totalWeight : Count;

    /// <summary>Every row once, in order, with no weights.</summary>
    public bool IsWhole => form == Form.Whole;

    /// <summary>A weight for each row of the data, or nothing when rows were drawn.</summary>
    public ReadOnlySpan<double> Weights => form is Form.Weights or Form.Counts ? weights.Span : default;

    /// <summary>The weights, where they say how often each value of a tally occurs. Otherwise nothing.</summary>
    public ReadOnlySpan<double> Counts => form == Form.Counts ? weights.Span : default;

    /// <summary>Working space for dealing out a tally.</summary>
    public Scratch<double> Leaves => field ??= new();

    public Scratch<ushort> LeafDraws => field ??= new();

    /// <summary>The clusters that the rows came from, in order, where the scheme has clusters.</summary>
    public ReadOnlySpan<int> Units => units.Span;

    /// <summary>Runs of consecutive rows, which wrap at the end of the data, where the scheme draws blocks.</summary>
    public (Scratch<int> Starts, Scratch<int> Lengths) Blocks { get; } = (new(), new());

    /// <summary>Working space for schemes that mark rows before they list them.</summary>
    public ReadOnlySpan<byte> Marks => marks.Span;

    public ReadOnlySpan<int> Rows
    {
        get
        {
            if (!rowsAreListed)
                ListRows();
            return rows.Span;
        }
    }

    public static Draw Whole(int count)
    {
        var draw = new Draw();
        draw.SetWhole(count);
        return draw;
    }

    public void SetWhole(int count) => (form, Count, rowsAreListed) = (Form.Whole, count, false);

    public Span<int> SetRows(int count)
    {
        (form, Count, rowsAreListed) = (Form.Rows, count, true);
        return rows.Take(count);
    }

    /// <summary>
    /// Selects the first blocks that were written to <see cref="Blocks"/>. They hold as many rows as the data.
    /// </summary>
    public void SetBlocks(int rowCount, int blockCount)
    {
        (form, Count, rowsAreListed) = (Form.Blocks, rowCount, false);
        Blocks.Starts.Take(blockCount);
        Blocks.Lengths.Take(blockCount);
    }

    /// <summary>Selects the given rows, but for a run of them.</summary>
    public void SetRowsExcept(ReadOnlySpan<int> all, int start, int count) =>
        CopyExcept(all, start, count, SetRows(all.Length - count));

    public void SetUnitsExcept(ReadOnlySpan<int> all, int start, int count) =>
        CopyExcept(all, start, count, SetUnits(all.Length - count));

    public Span<int> SetUnits(int count) => units.Take(count);

    public Span<byte> SetMarks(int count) => marks.Take(count);

    /// <summary>The weights must add up to the total, which by default is their number.</summary>
    public Span<double> SetWeights(int count, double? total = null)
    {
        (form, Count, rowsAreListed, totalWeight) = (Form.Weights, count, false, total ?? count);
        return weights.Take(count);
    }

    public Span<double> SetCounts(int count, double total)
    {
        (form, Count, rowsAreListed, totalWeight) = (Form.Counts, count, false, total);
        return weights.Take(count);
    }

    public void CopyRows<T>(ReadOnlySpan<T> data, Span<T> target)
    {
        if (form == Form.Rows)
            Gather.Copy(data, rows.Span, target);
        else if (form == Form.Blocks)
            Gather.CopyRuns(data, Blocks.Starts.Span, Blocks.Lengths.Span, target[..Count]);
        else
            data.CopyTo(target);
    }

    /// <summary>The rows as a function gets them, with counts written out.</summary>
    public T[] CopyRows<T>(T[] data, Scratch<T> buffer)
    {
        T[] copy = buffer.TakeArray(form == Form.Counts ? (int)Total : Count);
        if (form == Form.Counts)
            Counting.WriteOut<T>(data, Counts, copy);
        else
            CopyRows<T>(data, copy.AsSpan());
        return copy;
    }

    /// <summary>Writes how much each row of the data counts: its weight, or how often it was drawn.</summary>
    [MethodImpl(Simd.Hot)]
    public void CopyWeights(Span<double> target)
    {
        if (form is Form.Weights or Form.Counts)
        {
            Weights.CopyTo(target);
            return;
        }

        target.Clear();
        foreach (int row in Rows)
            target[row]++;
    }

    private static void CopyExcept(ReadOnlySpan<int> all, int start, int count, Span<int> target)
    {
        all[..start].CopyTo(target);
        all[(start + count)..].CopyTo(target[start..]);
    }

    private void ListRows()
    {
        if (positions.Length != Count)
            positions = [.. Enumerable.Range(0, Count)];
        CopyRows<int>(positions, rows.Take(Count));
        rowsAreListed = true;
    }
}
