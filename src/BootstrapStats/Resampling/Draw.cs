namespace BootstrapStats;

/// <summary>One selection of rows: a resample, a jackknife sample or the whole data. A worker reuses one for all its replicates.</summary>
internal sealed class Draw
{
    private readonly Scratch<int> rows = new();
    private readonly Scratch<int> units = new();
    private readonly Scratch<double> weights = new();
    private readonly Scratch<byte> marks = new();
    private int[] positions = [];
    private Form form;
    private bool rowsAreListed;

    private enum Form
    {
        Whole,
        Rows,
        Weights,
        Blocks,
    }

    public int Count { get; private set; }

    /// <summary>Every row once, in order, with no weights.</summary>
    public bool IsWhole => form == Form.Whole;

    /// <summary>A weight for each row of the data, or nothing when rows were drawn.</summary>
    public ReadOnlySpan<double> Weights => form == Form.Weights ? weights.Span : default;

    /// <summary>The clusters that the rows came from, in order, where the design has clusters.</summary>
    public ReadOnlySpan<int> Units => units.Span;

    /// <summary>Runs of consecutive rows, which wrap at the end of the data, where the design draws blocks.</summary>
    public (Scratch<int> Starts, Scratch<int> Lengths) Blocks { get; } = (new(), new());

    /// <summary>Working space for designs that mark rows before they list them.</summary>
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

    /// <summary>Selects the first blocks that were written to <see cref="Blocks"/>. They hold as many rows as the data.</summary>
    public void SetBlocks(int rowCount, int blockCount)
    {
        (form, Count, rowsAreListed) = (Form.Blocks, rowCount, false);
        Blocks.Starts.Take(blockCount);
        Blocks.Lengths.Take(blockCount);
    }

    public Span<int> SetUnits(int count) => units.Take(count);

    public Span<byte> SetMarks(int count) => marks.Take(count);

    public Span<double> SetWeights(int count)
    {
        (form, Count, rowsAreListed) = (Form.Weights, count, false);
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

    public T[] CopyRows<T>(T[] data, Scratch<T> buffer)
    {
        T[] copy = buffer.TakeArray(Count);
        CopyRows<T>(data, copy.AsSpan());
        return copy;
    }

    /// <summary>Writes how much each row of the data counts: its weight, or how often it was drawn.</summary>
    [MethodImpl(Simd.Hot)]
    public void CopyWeights(Span<double> target)
    {
        if (form == Form.Weights)
        {
            Weights.CopyTo(target);
            return;
        }

        target.Clear();
        foreach (int row in Rows)
            target[row]++;
    }

    private void ListRows()
    {
        if (positions.Length != Count)
            positions = [.. Enumerable.Range(0, Count)];
        CopyRows<int>(positions, rows.Take(Count));
        rowsAreListed = true;
    }
}
