namespace BootstrapStats;

/// <summary>A user's terms, with their values for the rows of one sample, so that no row's are computed twice.</summary>
internal sealed class Terms<T>
{
    public const int Most = 10_000;

    private readonly Func<T, double>[] functions;

    /// <summary>Null where the table is that of a resample, whose rows are still to come.</summary>
    private readonly T[]? rows;

    public Terms(IEnumerable<Func<T, double>> terms) : this([.. Check.NotNull(terms)], [], null)
    {
        Check.That(functions.Length, functions.Length is > 0 and <= Most, "from 1 to 10,000", "The number of terms");
        for (int term = 0; term < functions.Length; term++)
            Check.NotNull(functions[term], Invariant($"terms[{term}]"));
    }

    private Terms(Func<T, double>[] functions, T[]? rows, ColumnTable? table) =>
        (this.functions, this.rows, Table) = (functions, rows, table ?? new(functions.Length));

    public int Count => functions.Length;

    public ColumnTable Table { get; }

    public Terms<T> On(T[] data)
    {
        if (data == rows || rows is null)
            return data == rows ? this : new(functions, data, Table);
        ColumnTable table = new ColumnTable(Count).Resize(data.Length);
        Fill(data, Draw.Whole(data.Length), table);
        return new(functions, data, table);
    }

    /// <summary>Those of some drawn rows.</summary>
    public Terms<T> OfResample(T[] data, Draw draw)
    {
        ColumnTable table = new ColumnTable(Count).Resize(draw.Count);
        Fill(data, draw, table);
        return new(functions, null, table);
    }

    [MethodImpl(Simd.Hot)]
    public void Fill(T[] data, Draw draw, ColumnTable table)
    {
        for (int term = 0; term < Count && data == rows; term++)
            draw.CopyRows<double>(Table[term], table[term]);
        if (data == rows)
            return;
        ReadOnlySpan<int> drawn = draw.IsWhole ? default : draw.Rows;
        bool mayBeKnown = data.Length == rows?.Length;
        for (int place = 0; place < table.Length; place++)
        {
            int row = drawn.IsEmpty ? place : drawn[place];
            bool isKnown = mayBeKnown && IsSame(data[row], rows![row]);
            for (int term = 0; term < functions.Length; term++)
                table[term][place] = isKnown ? Table[term][row] : functions[term](data[row]);
        }
    }

    /// <summary>The first row with a term that is not finite, and the end of a sentence about it.</summary>
    public (int Row, string Fault)? FindFault()
    {
        (int term, int row) = Enumerable.Range(0, Count).Select(own => Elementwise.IndexOfNonFinite(Table[own])).Index()
            .MinBy(own => (uint)own.Item);
        return row < 0 ? null : (row, Invariant(
            $"gives terms[{term}] the value {Table[term][row]}, but every term must be finite. Leave such rows out, or "
            + $"write the term so that it has a value for them, as with Math.Log(1 + x)."));
    }

    /// <summary>A type's own equality may pass over what a term reads.</summary>
    [MethodImpl(Simd.Inline)]
    private static bool IsSame(T row, T other) => typeof(T).IsValueType
        ? typeof(T).IsPrimitive && EqualityComparer<T>.Default.Equals(row, other)
        : ReferenceEquals(row, other);
}
