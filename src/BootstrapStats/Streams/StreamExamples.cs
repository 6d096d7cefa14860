namespace BootstrapStats;

/// <summary>What a few telling rows show of a stream's statistic.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Fraction">Where it is a ratio of sums, the two parts of those rows.</param>
internal sealed record StreamStatistic(StatisticKind Kind, (double[] Top, double[] Bottom)? Fraction);

/// <summary>The <see cref="RowKinds{T}"/> of a stream and of a user's terms on it, and what they show.</summary>
internal sealed class StreamExamples<T>(MomentFormula<T> formula)
{
    private readonly MomentFormula<T> formula = formula;
    private readonly RowKinds<T> rows = new();
    private readonly RowKinds<(double First, double Last)> terms = new();

    [MethodImpl(Simd.Inline)]
    public void Add(T row) => rows.Add(row);

    public void AddTerms(double first, double last) => terms.Add((first, last));

    public void Add(StreamExamples<T> other)
    {
        Array.ForEach(other.rows.Examples, rows.Add);
        Array.ForEach(other.terms.Examples, terms.Add);
    }

    /// <summary>Users' statistics often share a name, so they are tried on each other's rows.</summary>
    public void RequireSameTerms(StreamExamples<T> other)
    {
        T[] both = [.. rows.Examples, .. other.rows.Examples];
        IEnumerable<double> Values(MomentFormula<T> own) => own.TermsOf(both)?.Table is { } table
            ? Enumerable.Range(0, own.Columns).SelectMany(term => table[term].ToArray()).Append(own.Columns)
            : [];
        if (other.formula != formula && !Values(formula).SequenceEqual(Values(other.formula)))
        {
            throw new ArgumentException(
                $"The statistic of other is also named '{formula.Name}', but has other terms. Make all the parts alike.",
                nameof(other));
        }
    }

    /// <summary>A user's statistic may turn out to be a share, or the ratio of its first term to its second.</summary>
    public StreamStatistic Describe(StreamTotals totals, ValueRange declared)
    {
        SimpleForm? form = formula is { IsUsers: true, Columns: <= 2 } ? totals.Local.SimpleFormOn(TermTable()) : null;
        StatisticKind kind =
            form is not null && formula.Columns == 1 && StatisticKind.OfMean(form.Top) is StatisticKind.Share share
                ? share
                : formula.KindOn(rows.Examples);
        return new(
            (formula.IsTotal ? kind.SummedOver((long)totals.Rows) : kind).Within(declared),
            form?.Bottom?.SequenceEqual(terms.Examples.Select(own => own.Last)) == true
                ? (form.Top, form.Bottom)
                : formula.Fraction(rows.Examples));
    }

    private ColumnTable TermTable()
    {
        ColumnTable table = new ColumnTable(formula.Columns).Resize(terms.Examples.Length);
        foreach ((int row, (double first, double last)) in terms.Examples.Index())
            (table[0][row], table[formula.Columns - 1][row]) = (first, last);
        return table;
    }
}
