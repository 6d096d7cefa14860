namespace BootstrapStats;

/// <summary>
/// A statistic that is a smooth function of a few sums over the rows. Totals hold the number of rows first, and then
/// the sum of each column. The value, the delta-method standard error and the jackknife all follow from this.
/// </summary>
internal abstract class MomentFormula(string name, int columns)
{
    /// <summary>Below this share of the raw sum of squares, a centred one has lost over four of its digits.</summary>
    public const double CancellationLimit = 1e-4;

    public string Name { get; } = name;

    public int Columns { get; } = columns;

    /// <summary>For each component, the totals that it depends on: 0, and then others in rising order.</summary>
    public virtual int[][] Reads => field ??= [[.. Enumerable.Range(0, Columns + 1)]];

    public int Width => Reads.Length;

    /// <summary>Whether it is a function that the caller wrote.</summary>
    public virtual bool IsUsers => false;

    public virtual bool HasStandardErrors => true;

    /// <inheritdoc cref="Estimator{T}.IsTotal"/>
    public virtual bool IsTotal => false;

    public abstract double Value(ReadOnlySpan<double> totals, in Standardization standardization);

    /// <summary>
    /// The derivatives by each total, divided by the returned factor so that their squares stay in range.
    /// </summary>
    public abstract double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient);

    /// <summary>Writes every component. Only a vector has to override it.</summary>
    [MethodImpl(Simd.Hot)]
    public virtual void Values(ReadOnlySpan<double> totals, in Standardization standardization, Span<double> values) =>
        values[0] = Value(totals, standardization);

    /// <summary>Writes the gradient of every component. Only a vector has to override it.</summary>
    [MethodImpl(Simd.Hot)]
    public virtual void Differentiate(
        ReadOnlySpan<double> totals, in Standardization standardization, Jacobian jacobian) =>
        jacobian.Factors[0] = Gradient(totals, standardization, jacobian.Slopes[0]);

    /// <summary>
    /// Whether its columns come from each row alone, so that totals over parts of the data can be added.
    /// </summary>
    public virtual bool CanStream => true;

    /// <summary>Rewrites totals in the units of another standardization.</summary>
    public abstract void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y);

    /// <summary>
    /// Whether these rows lie so far from the centre, for their spread, that they need a standardization of their own.
    /// </summary>
    public virtual bool LosesDigits(ReadOnlySpan<double> totals) => false;

    public virtual string[] Names(int width) => [Name];

    /// <summary>What a user's function turns out to be, on the sample that it was given.</summary>
    public virtual SimpleForms? Forms => null;

    /// <summary>The same for a stream, on some rows of terms.</summary>
    public virtual SimpleForm? SimpleFormOn(ColumnTable rows) => null;

    /// <summary>Null where it is known to be smooth, and to keep its digits.</summary>
    public virtual Smoothness? SmoothnessOf(int component) => null;

    /// <summary>The same formula, ready to be differentiated around the means of a stream.</summary>
    public virtual MomentFormula Around(TermSpread spread) => this;

    /// <summary>The score of a classifier as a share, if it is one.</summary>
    public virtual ShareForm? ShareOf(ReadOnlySpan<double> totals) => null;

    /// <summary>The <see cref="Scorer"/> of the rows whose columns these are.</summary>
    public Scorer CreateScorer(ColumnTable rows, Standardization standardization)
    {
        (double[] totals, Jacobian jacobian) = (new double[Columns + 1], new(Reads));
        return (weights, influences) =>
        {
            totals[0] = Sums.Of(weights);
            rows.Total(weights, totals.AsSpan(1));
            Differentiate(totals, standardization, jacobian);
            rows.Combine(Reads[0], jacobian.Slopes[0], 1, influences);
            Elementwise.ShiftAndScale(influences, 0, jacobian.Factors[0], influences);
            return Value(totals, standardization);
        };
    }

    [MethodImpl(Simd.Inline)]
    public static double CentredSquares(double count, double sum, double squares) =>
        Math.Max(0, squares - sum * sum / count);

    [MethodImpl(Simd.Inline)]
    public static bool Cancels(double count, double sum, double squares) =>
        CentredSquares(count, sum, squares) < CancellationLimit * squares;
}

internal abstract class MomentFormula<T>(string name, int columns) : MomentFormula(name, columns)
{
    /// <inheritdoc cref="Estimator{T}.HasWeight"/>
    public virtual Predicate<T>? HasWeight => null;

    public virtual StatisticKind KindOn(T[] data) => new StatisticKind.FunctionOfSums(ValueRange.All);

    /// <summary>As <see cref="Estimator{T}.Nested"/>, or null if it is this formula.</summary>
    public virtual MomentFormula<T>? Nested(T[] data, Draw draw) => null;

    /// <summary>The numerator and denominator of each row, where the statistic is the ratio of their sums.</summary>
    public virtual (double[] Top, double[] Bottom)? Fraction(T[] data) => null;

    /// <inheritdoc cref="Estimator{T}.On"/>
    public virtual MomentFormula<T> On(Dataset<T> data) => this;

    public virtual void Validate(Dataset<T> data) => data.Require(Fault);

    /// <summary>What is wrong with a finite row, as the end of a sentence about it, or null.</summary>
    public virtual string? Fault(T row) => null;

    /// <summary>A user's terms on some rows. Null for a built-in formula, whose columns need units.</summary>
    public virtual Terms<T>? TermsOf(T[] rows) => null;

    /// <summary>The columns of all the data, which must not be changed.</summary>
    public virtual (ColumnTable Columns, Standardization Units) Tabulate(T[] data, Draw whole)
    {
        ColumnTable table = new ColumnTable(Columns).Resize(data.Length);
        return (table, Fill(data, whole, table));
    }

    /// <summary>Fills the table's columns for the drawn rows, and returns the units it chose.</summary>
    public abstract Standardization Fill(T[] data, Draw draw, ColumnTable table);
}
