using System.Runtime.InteropServices;

namespace BootstrapStats;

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

    /// <summary>Whether some rows hold NaN, for a user's function, or infinity, for a statistic of ranks.</summary>
    public bool HasNonFinite { get; init; }

    /// <summary>The columns that a statistic makes of the rows, for when those are no plain numbers themselves.</summary>
    public IEnumerable<double[]>? Terms { get; init; }

    public long Total => Counts is null ? Rows.Length : (long)Sums.Of(Counts);

    public static Dataset<T> Of(Counted<T> tally, string name) =>
        new(tally.Values, new RowOrigin(name, tally.Values.Length))
        {
            Counts = tally.Counts,
            RelativeError = tally.RelativeError,
            Measure = tally.Measure,
            HasNonFinite = IndexOfNonFinite(tally.Values) >= 0,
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
            Dataset<T> counted = Of(tally.Data, name);
            if (counted.HasNonFinite && (nonFinite & ~NonFiniteRows.NaNIsKept) != NonFiniteRows.InfinityIsRanked)
            {
                counted.RequireFinite(
                    "only a statistic of ranks, such as a quantile, can use it, and no rows are dropped from a tally. "
                    + "Use such a statistic without DropNonFinite");
            }

            return counted;
        }

        return OfCopy(Check.NotNull(data, name).ToArray(), nonFinite, name) with { Measure = Measured.Of(data) };
    }

    /// <summary>Checks rows that are ours already.</summary>
    public static Dataset<T> OfCopy(T[] rows, NonFiniteRows nonFinite, string name)
    {
        Dataset<T> dataset = new(rows, new RowOrigin(name, rows.Length) { Records = rows });
        if (IndexOfNonFinite(rows) >= 0)
            dataset = nonFinite.HasFlag(NonFiniteRows.Dropped) ? dataset.Finite(nonFinite) : dataset.Keeping(nonFinite);
        if (dataset.Rows.Length >= 2)
            return dataset;
        string dropped = dataset.Origin.Kept is null ? ""
            : Invariant($" left of {rows.Length} once the non-finite ones are dropped");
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

    /// <summary>The first row that is not finite and cannot be kept, and the end of a sentence about it.</summary>
    public static (int Row, string Fault)? FindRefused(T[] rows, NonFiniteRows nonFinite)
    {
        if (nonFinite.HasFlag(NonFiniteRows.Dropped) || IndexOfNonFinite(rows) < 0)
            return null;
        Predicate<T> isKept = Numbers.FiniteTest<T>(nonFinite)!;
        int bad = Array.FindIndex(rows, row => !isKept(row));
        return bad < 0 ? null : (bad, nonFinite switch
        {
            NonFiniteRows.NaNIsKept =>
                "holds infinity, but AllowNaN lets only NaN through. Replace it with NaN, or remove the row.",
            NonFiniteRows.InfinityIsRanked when CountRanked(rows) > 0 => Invariant(
                $"is {rows[bad]}, but a missing value has no rank. Remove such rows (null counts as NaN). "
                + $"DropNonFinite would also drop the infinite values, which this statistic can use."),
            _ => NonFiniteFault(rows[bad]),
        });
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
        new(rows, Origin)
        {
            Operands = Operands,
            Counts = Counts,
            RelativeError = RelativeError,
            Measure = Measure,
            HasNonFinite = HasNonFinite && Dataset<TRow>.IndexOfNonFinite(rows) >= 0,
        };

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
        RequireFinite($"the {resampler} resampler makes new values from all of them. Use one that draws rows");
        return Rows as double[] ?? throw new ArgumentException(
            $"The {resampler} resampler makes real numbers, but {Origin.Argument} holds {typeof(T).Name}. "
            + $"Convert it to double.", Origin.Argument);
    }

    /// <param name="reason">Why NaN cannot be had, and what to do.</param>
    public void RequireNoNaN(string reason)
    {
        if (HasNonFinite && FindRefused(Rows, NonFiniteRows.InfinityIsRanked) is var (row, _))
            throw RowFault(row, $"holds NaN, which AllowNaN lets through, but {reason}, or set DropNonFinite instead.");
    }

    /// <param name="reason">Why neither NaN nor infinity can be had, and what to do.</param>
    public void RequireFinite(string reason)
    {
        RequireNoNaN(reason);
        if (HasNonFinite && IndexOfNonFinite(Rows) is var row and >= 0)
            throw RowFault(row, $"holds infinity, but {reason}, or leave such rows out.");
    }

    public static int IndexOfNonFinite(T[] rows)
    {
        if (typeof(T) == typeof(double))
            return Elementwise.IndexOfNonFinite((double[])(object)rows);
        if (rows is (double, double)[] pairs)
            return Elementwise.IndexOfNonFinite(MemoryMarshal.Cast<(double, double), double>(pairs)) >> 1;
        return Numbers.FiniteTest<T>() is { } isFinite ? Array.FindIndex(rows, row => !isFinite(row)) : -1;
    }

    /// <summary>The rows that hold infinity, but no NaN.</summary>
    private static int CountRanked(T[] rows) =>
        Array.FindAll(rows, Numbers.FiniteTest<T>(NonFiniteRows.InfinityIsRanked)!).Length
        - Array.FindAll(rows, Numbers.FiniteTest<T>()!).Length;

    private Dataset<T> Keeping(NonFiniteRows nonFinite) =>
        FindRefused(Rows, nonFinite) is var (row, fault) ? throw RowFault(row, fault) : this with { HasNonFinite = true };

    private Dataset<T> Finite(NonFiniteRows nonFinite)
    {
        Predicate<T> isFinite = Numbers.FiniteTest<T>()!;
        int[] kept = [.. Enumerable.Range(0, Rows.Length).Where(row => isFinite(Rows[row]))];
        int ranks = nonFinite.HasFlag(NonFiniteRows.InfinityIsRanked) ? CountRanked(Rows) : 0;
        return this with
        {
            Rows = Array.ConvertAll(kept, row => Rows[row]),
            Origin = Origin with { Kept = kept, DroppedRanks = ranks },
        };
    }
}
