namespace BootstrapStats;

/// <summary>A statistic, scalar or vector, as the engine sees it.</summary>
internal abstract class Estimator<T>(string name)
{
    public string Name { get; } = name;

    /// <summary>The values that the caller says it can take.</summary>
    public ValueRange DeclaredRange { get; private set; } = ValueRange.All;

    public virtual bool HasStandardError => false;

    /// <summary>Whether its evaluators understand a draw of weights.</summary>
    public virtual bool TakesWeights => false;

    /// <summary>Whether it is a differentiable function of those weights.</summary>
    public virtual bool IsSmooth => TakesWeights;

    /// <summary>Whether it grows in proportion to the number of rows.</summary>
    public virtual bool IsTotal => false;

    /// <summary>Whether it is a function that might compute a built-in statistic.</summary>
    public virtual bool MayBeBuiltIn => false;

    /// <summary>Whether the rows go to a user's function as they are, so that they may hold NaN.</summary>
    public virtual bool TakesNaN => false;

    /// <summary>Whether it needs only the order of its most extreme values, so that they may be infinite.</summary>
    public virtual bool RanksInfinity => false;

    /// <summary>
    /// Whether its default interval calls the user's function only a few times as often as the run does.
    /// </summary>
    public virtual bool LimitsCalls => false;

    /// <summary>The statistic as a function of sums, where it is one.</summary>
    public virtual MomentFormula<T>? Formula => null;

    /// <summary>Whether a row has weight, if the rows can hold a survey's weights. Otherwise null.</summary>
    public virtual Predicate<T>? HasWeight => Formula?.HasWeight;

    /// <summary>
    /// The statistic for data that is this draw from other data, for one that reads more than the drawn rows.
    /// </summary>
    public virtual Estimator<T> Nested(T[] data, Draw draw) => this;

    /// <summary>
    /// The same statistic, holding whatever it works out once from a sample. It still gives the right values on others.
    /// </summary>
    public virtual Estimator<T> On(Dataset<T> data) => this;

    public virtual string[] Names(int width) => [Name];

    public virtual StatisticKind KindOn(T[] data) => new StatisticKind.Unknown();

    /// <summary>The same statistic, declared to lie within a range as well.</summary>
    public Estimator<T> Within(ValueRange range)
    {
        var copy = (Estimator<T>)MemberwiseClone();
        copy.DeclaredRange = DeclaredRange.Intersect(range);
        return copy;
    }

    /// <summary>What becomes of rows that are not finite when they are read for it.</summary>
    public NonFiniteRows NonFiniteUnder(BootstrapOptions options) =>
        options.NonFinite | (RanksInfinity ? NonFiniteRows.InfinityIsRanked : NonFiniteRows.Refused);

    /// <summary>The same in a call that passes no NaN on.</summary>
    public NonFiniteRows NonFiniteWithoutNaN(BootstrapOptions options) =>
        NonFiniteUnder(options) & ~NonFiniteRows.NaNIsKept;

    /// <summary>Refuses rows that it has no meaning for, and gives it as it is <see cref="On"/> the others.</summary>
    public Estimator<T> Admit(Dataset<T> data)
    {
        if (!TakesNaN)
            data.RequireNoNaN($"the statistic '{Name}' needs every value. Pass a function that fills them in");
        Estimator<T> own = On(data);
        own.Formula?.Validate(data);
        return own;
    }

    /// <summary>The data that it has admitted, with its terms for a resampler to look at.</summary>
    public Dataset<T> WithTerms(Dataset<T> data) => Formula?.TermsOf(data.Rows)?.Table is { } table
        ? data with { Terms = Enumerable.Range(0, table.ColumnCount).Select(term => table[term].ToArray()) }
        : data;

    /// <summary>Refuses, before any work, data or a scheme that the statistic has no meaning for.</summary>
    public virtual void Validate(Dataset<T> data, Scheme scheme)
    {
    }

    /// <summary>How each row in turn moves each component, up to a factor and a shift.</summary>
    public virtual InfluenceSeries[] Influence(T[] data, BootstrapOptions options) =>
        DeletedRuns.Influence(this, data, options);

    /// <summary>
    /// For each component, Tukey's pseudo-value of each row, whose mean varies as it does. One that
    /// <see cref="LimitsCalls"/> has them, unless it fails without a row.
    /// </summary>
    public virtual double[][]? PseudoValues(T[] data, Draw whole) => null;

    /// <summary>The plain path, for one thread.</summary>
    public abstract Evaluator<T> CreateEvaluator(Scheme scheme);

    /// <summary>The fast path for this data and scheme, if there is one.</summary>
    public virtual FastPath? Prepare(T[] data, Scheme scheme) => null;

    /// <summary>The same for the distinct values of a tally.</summary>
    public virtual FastPath? PrepareCounted(T[] data, CountedScheme scheme) => null;

    /// <summary>One component of a built-in vector, as a statistic of its own.</summary>
    public virtual Estimator<T>? Component(int component) => null;

    /// <summary>The data in rising order, if it is a quantile of that. It must not be changed.</summary>
    public virtual double[]? InOrder(T[] data) => null;

    /// <inheritdoc cref="MomentFormula{T}.Fraction"/>
    public virtual (double[] Top, double[] Bottom)? Fraction(T[] data) => Formula?.Fraction(data);

    /// <summary>The score of a classifier as a share, if it is one.</summary>
    public virtual ShareForm? ShareOf(T[] data, Draw whole) => null;

    /// <summary>What a statistic of censored times rests on, if it is one.</summary>
    public virtual RiskSets? RisksOf(T[] data, Scheme scheme) => null;

    public double ValueOf(T[] sample) =>
        IsUsable(sample) ? ForIndependentRows(sample).Values(sample, Draw.Whole(sample.Length))[0] : double.NaN;

    public double StandardErrorOf(T[] sample) =>
        IsUsable(sample) && sample.Length > 1
            ? On(new(sample)).ForIndependentRows(sample).StandardErrors(sample, Draw.Whole(sample.Length))[0]
            : double.NaN;

    /// <summary>Whether there are rows, and none holds a number that it has no use for.</summary>
    protected bool IsUsable(T[] sample) => Check.NotNull(sample).Length > 0
        && Dataset<T>.FindRefused(sample, NonFiniteUnder(BootstrapOptions.Default)) is null;

    private Evaluator<T> ForIndependentRows(T[] sample) => CreateEvaluator(new IidScheme("iid", sample.Length));
}

/// <summary>
/// Computes a statistic from the rows that a draw selects. The spans it returns are valid until its next call.
/// </summary>
internal abstract class Evaluator<T>
{
    public abstract ReadOnlySpan<double> Values(T[] data, Draw draw);

    public abstract ReadOnlySpan<double> StandardErrors(T[] data, Draw draw);

    /// <summary>The values on a sample of our own devising, or null if the function will not have it.</summary>
    public double[]? TryValues(T[] data, Draw draw)
    {
        try
        {
            return [.. Values(data, draw)];
        }
        catch (Exception exception) when (exception is not (OutOfMemoryException or OperationCanceledException))
        {
            return null;
        }
    }
}

/// <summary>An evaluator of one number.</summary>
internal abstract class ScalarEvaluator<T> : Evaluator<T>
{
    private double result;

    public sealed override ReadOnlySpan<double> Values(T[] data, Draw draw) => Hold(Value(data, draw));

    public sealed override ReadOnlySpan<double> StandardErrors(T[] data, Draw draw) => Hold(StandardError(data, draw));

    protected abstract double Value(T[] data, Draw draw);

    protected virtual double StandardError(T[] data, Draw draw) => throw new NotSupportedException();

    private ReadOnlySpan<double> Hold(double value)
    {
        result = value;
        return new(in result);
    }
}
