using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>Where the rows of a sample stood in the caller's data, some of which may have been dropped.</summary>
internal sealed record RowOrigin(string Argument, int OriginalCount, int[]? Kept = null)
{
    /// <summary>The caller's own rows, all of them, from which labels can be selected.</summary>
    public Array? Records { get; init; }

    /// <summary>Doubts about the categories in the rows.</summary>
    public BootstrapWarning[] LabelWarnings { get; init; } = [];

    /// <summary>Where these are the rows of one arm of an experiment, their positions among all of its rows.</summary>
    public int[]? InExperiment { get; init; }

    public int Count => Kept?.Length ?? OriginalCount;

    public IEnumerable<BootstrapWarning> Warnings =>
        Kept is null ? LabelWarnings : [Dropped(OriginalCount - Count, OriginalCount, Argument), .. LabelWarnings];

    public static BootstrapWarning Dropped(long count, long of, string argument) =>
        new(WarningCode.DroppedRows,
            Invariant(
                $"{count} of the {of} rows of {argument} held NaN or infinity and were dropped. If such rows "
                + $"differ from the rest, the result is biased, so check why they have no value."));

    public int PositionOf(int row) => Kept?[row] ?? row;

    /// <summary>A row as the caller would write it.</summary>
    public string NameOf(int row) =>
        Invariant($"{(InExperiment is null ? Argument : "rows")}[{InExperiment?[PositionOf(row)] ?? PositionOf(row)}]");

    /// <summary>Takes the entries for the kept rows from a list that has one for each of the caller's rows.</summary>
    public TItem[] Align<TItem>(TItem[] items, string name)
    {
        Check.SameLength(items.Length, name, OriginalCount, Argument);
        return Kept is null ? items : Array.ConvertAll(Kept, row => items[row]);
    }
}

internal enum NonFiniteRows
{
    Refused,
    Dropped,

    /// <summary>Infinity is refused.</summary>
    NaNIsKept,
}

/// <summary>Our own checked copy of the caller's data.</summary>
internal sealed record Dataset<T>(T[] Rows, RowOrigin Origin)
{
    public Dataset(T[] rows) : this(rows, new RowOrigin("data", rows.Length))
    {
    }

    /// <summary>Where the rows are differences, the size of the numbers whose rounding they carry.</summary>
    public double? Operands { get; init; }

    /// <summary>For a tally, how often each of the rows occurs. They are then distinct, and in rising order.</summary>
    public double[]? Counts { get; init; }

    /// <inheritdoc cref="Counted{T}.RelativeError"/>
    public double RelativeError { get; init; }

    public Measure Measure { get; init; }

    /// <summary>Whether some rows hold NaN, which only a user's function may be given.</summary>
    public bool HasNaN { get; init; }

    /// <summary>The columns that a statistic makes of the rows, for when those are no plain numbers themselves.</summary>
    public IEnumerable<double[]>? Terms { get; init; }

    public long Total => Counts is null ? Rows.Length : (long)Sums.Of(Counts);

    public static Dataset<T> Of(Counted<T> tally, string name) =>
        new(tally.Values, new RowOrigin(name, tally.Values.Length))
        {
            Counts = tally.Counts,
            RelativeError = tally.RelativeError,
            Measure = tally.Measure,
        };

    public static Dataset<T> Read(
        IEnumerable<T> data, bool dropNonFinite, [CallerArgumentExpression(nameof(data))] string name = "") =>
        Read(data, dropNonFinite ? NonFiniteRows.Dropped : NonFiniteRows.Refused, name);

    public static Dataset<T> Read(
        IEnumerable<T> data, NonFiniteRows nonFinite, [CallerArgumentExpression(nameof(data))] string name = "")
    {
        if (data is Tally<T> tally)
        {
            Check.That(tally.Total, tally.Total >= 2, "at least 2 for resampling; give more data",
                $"The number of rows in {name}");
            return Of(tally.Data, name);
        }

        return OfCopy(Check.NotNull(data, name).ToArray(), nonFinite, name) with { Measure = Measured.Of(data) };
    }

    /// <summary>Checks rows that are ours already.</summary>
    public static Dataset<T> OfCopy(T[] rows, NonFiniteRows nonFinite, string name)
    {
        Dataset<T> dataset = new(rows, new RowOrigin(name, rows.Length) { Records = rows });
        int bad = IndexOfNonFinite(rows);
        if (bad >= 0 && nonFinite == NonFiniteRows.NaNIsKept)
        {
            Predicate<T> isKept = Numbers.FiniteTest<T>(allowNaN: true)!;
            dataset.Require(row => isKept(row) ? null
                : "holds infinity, but AllowNaN lets only NaN through. Replace it with NaN, or remove the row.");
            (dataset, bad) = (dataset with { HasNaN = true }, -1);
        }

        if (bad >= 0)
        {
            if (nonFinite == NonFiniteRows.Refused)
                throw new ArgumentException(Invariant($"{name}[{bad}] {NonFiniteFault(rows[bad])}"), name);
            dataset = dataset.Where(Numbers.FiniteTest<T>()!);
        }

        if (dataset.Rows.Length >= 2)
            return dataset;
        string dropped = bad >= 0 ? Invariant($" left of {rows.Length} once the non-finite ones are dropped") : "";
        throw new ArgumentException(
            Invariant(
                $"{name} has {dataset.Rows.Length} observation{(dataset.Rows.Length == 1 ? "" : "s")}{dropped}, but "
                + $"resampling needs at least 2. Give more data."), name);
    }

    /// <summary>Reads the value of each record.</summary>
    public static Dataset<T> Select<TRecord, TValue>(
        IEnumerable<TRecord> data, Func<TRecord, TValue> value, NonFiniteRows nonFinite,
        [CallerArgumentExpression(nameof(data))] string name = "")
    {
        TRecord[] records = [.. Counting.RequireOrder(data, name)];
        Dataset<T> values =
            Read(Numbers.As<TValue, T>(records.Select(Check.NotNull(value)), nameof(value)), nonFinite, name);
        return values with { Origin = values.Origin with { Records = records } };
    }

    public static string NonFiniteFault(T row) => Invariant(
        $"is {(row is Array ? "a row with NaN or infinity" : (object?)row)}, but the data must be finite. "
        + $"Remove such rows (null counts as NaN), or set BootstrapOptions.DropNonFinite to leave them out.");

    /// <summary>Refuses the first row that has a fault, which is given as the end of a sentence about it.</summary>
    public void Require(Func<T, string?> fault)
    {
        if (Array.FindIndex(Rows, row => fault(row) is not null) is var bad and >= 0)
            throw RowFault(bad, fault(Rows[bad])!);
    }

    public ArgumentException RowFault(int row, string fault) => new(
        (Counts is null ? Origin.NameOf(row)
            : Origin.InExperiment is null ? Invariant($"{Origin.Argument}.Values[{row}]")
            : Invariant($"A row of {Origin.Argument} with the value {Rows[row]}")) + " " + fault,
        Origin.InExperiment is null ? Origin.Argument : "rows");

    /// <summary>The same data, with each row in another form.</summary>
    public Dataset<TRow> With<TRow>(TRow[] rows) =>
        new(rows, Origin) { Operands = Operands, Counts = Counts, RelativeError = RelativeError, Measure = Measure };

    /// <summary>With every row of a tally listed.</summary>
    public Dataset<T> WrittenOut(string remedy)
    {
        if (Counts is null)
            return this;
        Counting.RequireRoom(Total, Origin.Argument, remedy);
        var rows = new T[Total];
        Counting.WriteOut<T>(Rows, Counts, rows);
        return this with { Rows = rows, Origin = new(Origin.Argument, rows.Length), Counts = null };
    }

    public double[] AsDoubles(string resampler)
    {
        RequireNoNaN($"the {resampler} resampler makes new values from all of them. Use one that draws rows");
        return Rows as double[] ?? throw new ArgumentException(
            $"The {resampler} resampler makes real numbers, but {Origin.Argument} holds {typeof(T).Name}. "
            + $"Convert it to double.", Origin.Argument);
    }

    /// <param name="reason">Why it cannot be had, and what to do.</param>
    public void RequireNoNaN(string reason)
    {
        if (HasNaN && IndexOfNonFinite(Rows) is var row and >= 0)
            throw RowFault(row, $"holds NaN, which AllowNaN lets through, but {reason}, or set DropNonFinite instead.");
    }

    private Dataset<T> Where(Predicate<T> keep)
    {
        int[] kept = [.. Enumerable.Range(0, Rows.Length).Where(row => keep(Rows[row]))];
        return this with { Rows = Array.ConvertAll(kept, row => Rows[row]), Origin = Origin with { Kept = kept } };
    }

    public static int IndexOfNonFinite(T[] rows)
    {
        if (typeof(T) == typeof(double))
            return Elementwise.IndexOfNonFinite((double[])(object)rows);
        if (rows is (double, double)[] pairs)
            return Elementwise.IndexOfNonFinite(MemoryMarshal.Cast<(double, double), double>(pairs)) >> 1;
        return Numbers.FiniteTest<T>() is { } isFinite ? Array.FindIndex(rows, row => !isFinite(row)) : -1;
    }
}
