namespace BootstrapStats;

/// <summary>
/// The totals of each unit of a stream, a row or a key, for as long as they are few. After that only the units with
/// the smallest Poisson keys stay: a random sample, and the same one however the stream was ordered or divided.
/// </summary>
internal sealed class StreamUnits(MomentFormula formula)
{
    public const int Most = 16_384;

    private const int Chunk = 256;

    private KeyIndex index = new();
    private double[] totals = [];
    private double[] zero = new double[formula.Columns + 1];
    private Standardization? standardization;
    private int halvings;

    public MomentFormula Formula => formula;

    public Standardization Standardization => standardization!.Value;

    public int Width => formula.Columns + 1;

    /// <summary>How many are held, which the rows of zeros are not.</summary>
    public int Count => index.Count;

    /// <summary>The rows without keys that are zero. They are all alike, so they need only be counted.</summary>
    public long Zeros { get; private set; }

    /// <summary>The totals of one row of zeros.</summary>
    public ReadOnlySpan<double> Zero => zero;

    public bool AreAll => halvings == 0;

    /// <summary>How many units each one that is held stands for.</summary>
    public long Weight => 1L << halvings;

    public ReadOnlySpan<ulong> Keys => index.Keys;

    public Span<double> this[int unit] => totals.AsSpan(unit * Width, Width);

    private ulong LargestKey => ulong.MaxValue >> halvings;

    public StreamUnits Copy()
    {
        var copy = (StreamUnits)MemberwiseClone();
        (copy.index, copy.totals) = (index.Copy(), totals[..(Count * Width)]);
        return copy;
    }

    /// <summary>Adds a batch of rows, whose columns are in a table.</summary>
    [MethodImpl(Simd.Hot)]
    public void Add<T>(T[] rows, ulong[] rowKeys, bool isKeyed, ColumnTable table, Standardization own)
    {
        (int width, ulong largest, (int[] Totals, double[] Factors)[] change) = (Width, LargestKey, ChangeFrom(own));
        MakeRoom(table.Length);
        Span<double> columns = new double[width * Chunk];
        for (int first = 0; first < table.Length; first += Chunk)
        {
            int count = Math.Min(Chunk, table.Length - first), zeros = 0;
            for (int total = 0; total < width; total++)
                table.Combine(change[total].Totals, change[total].Factors, 1, columns.Slice(total * Chunk, count), first);

            for (int row = 0; row < count; row++)
            {
                bool isZero = !isKeyed && IsZero(rows[first + row]);
                zeros += isZero ? 1 : 0;
                if (rowKeys[first + row] <= largest && !isZero)
                    AddRow(columns[row..], totals.AsSpan(index.NumberOf(rowKeys[first + row]) * width, width));
            }

            if (zeros > 0 && Zeros == 0)
                AddRow(columns[(Array.FindIndex(rows, first, IsZero) - first)..], zero = new double[width]);
            Zeros += zeros;
        }

        Thin();
    }

    public void Add(StreamUnits other)
    {
        if (other.standardization is not { } own)
            return;
        (ChangeOfUnits x, ChangeOfUnits y) = StepsFrom(own);
        MakeRoom(other.Count);
        Span<double> moved = stackalloc double[Width];
        for (int unit = 0; unit < other.Count; unit++)
        {
            other[unit].CopyTo(moved);
            formula.Restandardize(moved, x, y);
            Elementwise.AddScaled(moved, 1, this[index.NumberOf(other.Keys[unit])]);
        }

        if (Zeros == 0)
            formula.Restandardize(zero = [.. other.zero], x, y);
        Zeros += other.Zeros;
        halvings = Math.Max(halvings, other.halvings);
        DropLargeKeys();
        Thin();
    }

    /// <summary>One of the totals of each unit that is held.</summary>
    public double[] Column(int total)
    {
        double[] column = new double[Count];
        for (int unit = 0; unit < column.Length; unit++)
            column[unit] = totals[unit * Width + total];
        return column;
    }

    [MethodImpl(Simd.Inline)]
    private static bool IsZero<T>(T row) =>
        RowKinds<T>.Numbers(row) is var (x, y) && Math.Abs(x) + Math.Abs(y) == 0;

    [MethodImpl(Simd.Inline)]
    private static void AddRow(ReadOnlySpan<double> columns, Span<double> target)
    {
        for (int total = 0; total < target.Length; total++)
            target[total] += columns[total * Chunk];
    }

    private (ChangeOfUnits X, ChangeOfUnits Y) StepsFrom(Standardization own)
    {
        standardization ??= own;
        return (ChangeOfUnits.Between(own.X, Standardization.X), ChangeOfUnits.Between(own.Y, Standardization.Y));
    }

    /// <summary>Each total in this standardization, as a combination of some in another.</summary>
    private (int[] Totals, double[] Factors)[] ChangeFrom(Standardization own)
    {
        (ChangeOfUnits x, ChangeOfUnits y) = StepsFrom(own);
        List<(int From, double Factor)>[] parts = [.. Enumerable.Range(0, Width).Select(_ => new List<(int, double)>())];
        double[] image = new double[Width];
        for (int from = 0; from < Width; from++)
        {
            Array.Clear(image);
            image[from] = 1;
            formula.Restandardize(image, x, y);
            for (int to = 0; to < Width; to++)
            {
                if (from == 0 || image[to] != 0)
                    parts[to].Add((from, image[to]));
            }
        }

        return Array.ConvertAll(
            parts, part => (part.Select(term => term.From).ToArray(), part.Select(term => term.Factor).ToArray()));
    }

    private void MakeRoom(int more)
    {
        if (totals.Length < (Count + more) * Width)
            Array.Resize(ref totals, Math.Max((Count + more) * Width, Math.Min(2 * totals.Length, 2 * Most * Width)));
    }

    private void Thin()
    {
        while (Count > Most)
        {
            halvings++;
            DropLargeKeys();
        }
    }

    private void DropLargeKeys()
    {
        var kept = new KeyIndex();
        for (int unit = 0; unit < Count; unit++)
        {
            if (Keys[unit] <= LargestKey)
                this[unit].CopyTo(this[kept.NumberOf(Keys[unit])]);
        }

        totals.AsSpan((kept.Count * Width)..(Count * Width)).Clear();
        index = kept;
    }
}
