namespace BootstrapStats;

/// <summary>
/// A one-pass Poisson bootstrap that is fed spans of rows. Its memory does not grow with their number, and
/// its bits do not depend on how the rows are split into spans. Use one from one thread at a time.
/// </summary>
/// <typeparam name="T">The type of a row.</typeparam>
public sealed class StreamAccumulator<T>
{
    private const int BatchRows = 16_384;

    private static readonly Predicate<T>? FiniteTest = Numbers.FiniteTest<T>();

    private readonly MomentFormula<T> formula;
    private readonly ValueRange range;
    private readonly BootstrapOptions options;
    private readonly long firstRow;
    private readonly T[] batch = new T[BatchRows];
    private readonly ulong[] rowKeys = new ulong[BatchRows];
    private readonly ColumnTable table;
    private readonly List<(long First, long End)> mergedRows = [];
    private readonly StreamExamples<T> examples;
    private readonly StreamUnits units;
    private StreamTotals? totals;
    private bool? isKeyed;
    private int waiting;
    private long seen;
    private long dropped;

    internal StreamAccumulator(Statistic<T> statistic, BootstrapOptions? options, long firstRow)
    {
        formula = Check.NotNull(statistic).Estimator.Formula is { CanStream: true } sums
            ? sums
            : throw new ArgumentException(
                $"The statistic '{statistic.Name}' is not a function of sums, so it cannot be computed in one pass. "
                + "Use one that is, such as the mean, variance, skewness, correlation or ratio of sums; write it with "
                + "Statistic.OfMeans; or use Bootstrap.Run.",
                nameof(statistic));
        (range, this.options) = (statistic.Estimator.DeclaredRange, BootstrapOptions.Resolve(options));
        this.firstRow = Check.That(firstRow, firstRow is >= 0 and <= 1L << 62, "from 0 to 2^62");
        (table, units, Progress) = (new(formula.Columns), new(formula), new(this.options.Progress));
        examples = new(formula);
    }

    /// <summary>The number of rows so far, without any that were dropped.</summary>
    public long Count { get; private set; }

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public long Seed => options.Seed!.Value;

    internal StreamProgress Progress { get; }

    /// <summary>Whether the rows were times before they were read as seconds.</summary>
    internal bool IsOfTimes { get; init; }

    /// <summary>Its statistic, size and seed.</summary>
    public override string ToString() => Invariant($"Accumulator of the {formula.Name}: {Count} rows, seed {Seed}");

    /// <summary>Adds independent rows.</summary>
    /// <param name="rows">The next rows. If one is refused, none is added.</param>
    public void Add(ReadOnlySpan<T> rows) => Add<long>(rows, default, null);

    /// <summary>
    /// Adds rows that belong to clusters. All the rows of a key get the same weight, wherever and whenever they occur.
    /// </summary>
    /// <typeparam name="TKey">An integer type, string or Guid.</typeparam>
    /// <param name="rows">The next rows. If one is refused, none is added.</param>
    /// <param name="keys">The key of each, such as a user's id.</param>
    public void Add<TKey>(ReadOnlySpan<T> rows, ReadOnlySpan<TKey> keys)
    {
        Check.SameLength(keys.Length, nameof(keys), rows.Length, nameof(rows));
        for (int row = 0; row < keys.Length; row++)
        {
            if (keys[row] is null)
            {
                throw new ArgumentException(
                    Invariant(
                        $"The key of row {firstRow + seen + row} is null, but every row needs one. "
                        + $"Give it a key, or leave the row out."), nameof(keys));
            }
        }

        Add(rows, keys, StableHash.For<TKey>());
    }

    /// <summary>Adds all that another accumulator has seen, and leaves that one as it is.</summary>
    /// <param name="other">
    /// One with the same statistic, seed and number of replicates; without keys, also with other row numbers.
    /// </param>
    public void Merge(StreamAccumulator<T> other)
    {
        if (ReferenceEquals(Check.NotNull(other), this))
        {
            throw new ArgumentException(
                "other is this accumulator itself, whose rows would count twice. Merge another one.", nameof(other));
        }

        Check.Same(other.formula.Name, formula.Name, "The statistic of other", nameof(other));
        examples.RequireSameTerms(other.examples);
        Check.Same(other.Seed, Seed, "The seed of other", nameof(other));
        Check.Same(other.options.Replicates, options.Replicates, "The number of replicates of other", nameof(other));
        (long First, long End)[] theirs =
            other.isKeyed == false ? [(other.firstRow, other.firstRow + other.seen), .. other.mergedRows] : [];
        foreach ((long first, long end) in theirs)
            RequireUnused(first, end, [(firstRow, firstRow + seen), .. mergedRows]);
        StreamUnits theirUnits = other.units.Copy();
        StreamTotals? sum = StreamTotals.Sum(totals, other.AddWaiting(theirUnits));
        isKeyed = other.isKeyed is { } keyed ? RequireKeyed(keyed) : isKeyed;
        (totals, Count, dropped) = (sum, Count + other.Count, dropped + other.dropped);
        mergedRows.AddRange(theirs);
        units.Add(theirUnits);
        examples.Add(other.examples);
    }

    /// <summary>The result for the rows so far. More can be added afterwards.</summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two rows, or the statistic has no finite value on them.
    /// </exception>
    public BootstrapResult Result()
    {
        Check.That(Count, Count >= 2, "at least 2; give more data", "The number of rows in the stream");
        StreamUnits allUnits = units.Copy();
        StreamTotals all = AddWaiting(allUnits)!;
        Check.That(
            all.Estimate, double.IsFinite(all.Estimate),
            "finite; look for a constant variable, a division by zero or an overflow",
            $"The {formula.Name} of the stream");
        range.Require(all.Estimate, formula.Name, "the stream");
        var analysis = new StreamAnalysis<T>(
            formula, examples.Describe(all, range), all, allUnits, isKeyed == true, dropped)
        {
            IsOfTimes = IsOfTimes,
        };
        return new(new BootstrapRun(analysis, options, all.Values(fixesCount: isKeyed != true)));
    }

    private static void RequireUnused(long first, long end, IEnumerable<(long First, long End)> used)
    {
        foreach ((long from, long to) in used.Select(range => (Math.Max(first, range.First), Math.Min(end, range.End)))
            .Where(shared => shared.Item1 < shared.Item2))
        {
            throw new ArgumentException(Invariant(
                $"Two parts of the stream both have the row numbers {from} to {to - 1}, and so the same weights. "
                + $"Give each part a firstRow beyond the rows of the others."));
        }
    }

    private bool RequireKeyed(bool keyed) => (isKeyed ?? keyed) == keyed ? keyed : throw new ArgumentException(
        "Some rows of the stream have keys and others have none. Give keys for all of them or for none.");

    [MethodImpl(Simd.Inline)]
    private static bool IsFinite(T row) =>
        row is double number ? double.IsFinite(number)
        : row is ValueTuple<double, double>(var x, var y) ? double.IsFinite(x) && double.IsFinite(y)
        : FiniteTest?.Invoke(row) ?? true;

    /// <summary>Refuses a faulty row. Gives a user's terms for the rows that are kept, which that has computed.</summary>
    [MethodImpl(Simd.Hot)]
    private ColumnTable? Validate(ReadOnlySpan<T> rows)
    {
        ArgumentException Refusal(int row, string fault) =>
            new(Invariant($"data[{firstRow + seen + row}] {fault}"), nameof(rows));
        for (int row = 0; row < rows.Length; row++)
        {
            if ((IsFinite(rows[row]) ? formula.Fault(rows[row])
                : options.DropNonFinite ? null : Dataset<T>.NonFiniteFault(rows[row])) is { } fault)
            {
                throw Refusal(row, fault);
            }
        }

        if (!formula.IsUsers)
            return null;
        (int Index, T Item)[] kept = [.. rows.ToArray().Index().Where(row => IsFinite(row.Item))];
        Terms<T> terms = formula.TermsOf(Array.ConvertAll(kept, row => row.Item))!;
        return terms.FindFault() is var (bad, why) ? throw Refusal(kept[bad].Index, why) : terms.Table;
    }

    [MethodImpl(Simd.Hot)]
    private void Add<TKey>(ReadOnlySpan<T> rows, ReadOnlySpan<TKey> keys, Func<TKey, ulong>? hash)
    {
        (ColumnTable? terms, long before) = (Validate(rows), Count);
        if (hash is null)
            RequireUnused(firstRow + seen, firstRow + seen + rows.Length, mergedRows);
        isKeyed = RequireKeyed(hash is not null);
        ulong family = StreamKey.FromSeed(Seed).ForPoisson(hash is not null).Value;
        for (int row = 0; row < rows.Length; row++, seen++)
        {
            if (!IsFinite(rows[row]))
            {
                dropped++;
                continue;
            }

            if (waiting == BatchRows)
            {
                (totals, waiting) = (AddWaiting(units), 0);
                Progress.Reach(seen);
            }

            (batch[waiting], rowKeys[waiting]) =
                (rows[row], SplitMix.Output(family, hash?.Invoke(keys[row]) ?? (ulong)(firstRow + seen)));
            if (terms is not null)
                Keep(terms, (int)(Count - before));
            examples.Add(rows[row]);
            (waiting, Count) = (waiting + 1, Count + 1);
        }
    }

    private void Keep(ColumnTable terms, int row)
    {
        if (table.Length <= waiting)
            table.Resize(BatchRows);
        for (int term = 0; term < table.ColumnCount; term++)
            table[term][waiting] = terms[term][row];
        examples.AddTerms(terms[0][row], terms[terms.ColumnCount - 1][row]);
    }

    /// <summary>
    /// The totals with the waiting rows, which are also added to some units. The rows stay where they are: batches must
    /// end at the same rows however often this is asked.
    /// </summary>
    private StreamTotals? AddWaiting(StreamUnits target)
    {
        if (waiting == 0)
            return totals;
        table.Resize(waiting);
        Standardization own = formula.IsUsers
            ? Standardization.None
            : formula.Fill(waiting == BatchRows ? batch : batch[..waiting], Draw.Whole(waiting), table);
        StreamTotals added = StreamTotals.Of(formula, own, table, rowKeys, options with { Progress = null });
        target.Add(batch, rowKeys, isKeyed == true, table, own);
        return StreamTotals.Sum(totals, added);
    }
}
