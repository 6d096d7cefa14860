namespace BootstrapStats;

/// <summary>Where the rows of a sample stood in the caller's data, some of which may have been dropped.</summary>
internal sealed record RowOrigin(string Argument, int OriginalCount, int[]? Kept = null)
{
    public int Count => Kept?.Length ?? OriginalCount;

    public IEnumerable<BootstrapWarning> Warnings => Kept is null ? [] : [Dropped(OriginalCount - Count, OriginalCount, Argument)];

    public static BootstrapWarning Dropped(long count, long of, string argument) =>
        new(WarningCode.DroppedRows, Invariant($"{count} of the {of} rows of {argument} held NaN or infinity and were dropped. Check that they are missing at random."));

    public int PositionOf(int row) => Kept?[row] ?? row;

    /// <summary>Takes the entries for the kept rows from a list that has one for each of the caller's rows.</summary>
    public TItem[] Align<TItem>(TItem[] items, string name)
    {
        Check.SameLength(items.Length, name, OriginalCount, Argument);
        return Kept is null ? items : Array.ConvertAll(Kept, row => items[row]);
    }
}

/// <summary>Our own checked copy of the caller's data.</summary>
internal sealed record Dataset<T>(T[] Rows, RowOrigin Origin)
{
    public Dataset(T[] rows) : this(rows, new RowOrigin("data", rows.Length))
    {
    }

    public static Dataset<T> Read(IEnumerable<T> data, bool dropNonFinite, [CallerArgumentExpression(nameof(data))] string name = "")
    {
        T[] rows = Check.NotNull(data, name).ToArray();
        Dataset<T> dataset = new(rows, new RowOrigin(name, rows.Length));
        int bad = IndexOfNonFinite(rows);
        if (bad >= 0)
        {
            if (!dropNonFinite)
                throw new ArgumentException(Invariant($"{name}[{bad}] {NonFiniteFault(rows[bad])}"), name);
            dataset = dataset.Where(Numbers.FiniteTest<T>()!);
        }

        if (dataset.Rows.Length >= 2)
            return dataset;
        string dropped = bad >= 0 ? Invariant($" left of {rows.Length} once the non-finite ones are dropped") : "";
        throw new ArgumentException(
            Invariant($"{name} has {dataset.Rows.Length} observation{(dataset.Rows.Length == 1 ? "" : "s")}{dropped}, but resampling needs at least 2. Give more data."), name);
    }

    public static string NonFiniteFault(T row) => Invariant(
        $"is {(row is Array ? "a row with NaN or infinity" : row)}, but the data must be finite. Remove such rows, or set BootstrapOptions.DropNonFinite to leave them out.");

    public double[] AsDoubles(string resampler) => Rows as double[] ?? throw new ArgumentException(
        $"The {resampler} resampler makes real numbers, but {Origin.Argument} holds {typeof(T).Name}. Convert it to double.", Origin.Argument);

    private Dataset<T> Where(Predicate<T> keep)
    {
        int[] kept = [.. Enumerable.Range(0, Rows.Length).Where(row => keep(Rows[row]))];
        return new(Array.ConvertAll(kept, row => Rows[row]), Origin with { Kept = kept });
    }

    public static int IndexOfNonFinite(T[] rows)
    {
        if (typeof(T) == typeof(double))
            return Elementwise.IndexOfNonFinite((double[])(object)rows);
        return Numbers.FiniteTest<T>() is { } isFinite ? Array.FindIndex(rows, row => !isFinite(row)) : -1;
    }
}
