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
    public virtual void Differentiate(ReadOnlySpan<double> totals, in Standardization standardization, Jacobian jacobian) =>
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

    /// <summary>The score of a classifier as a share, if it is one.</summary>
    public virtual ShareForm? ShareOf(ReadOnlySpan<double> totals) => null;

    /// <summary>The <see cref="Scorer"/> of the rows whose columns these are.</summary>
    public Scorer CreateScorer(ColumnTable rows, Standardization standardization) => (weights, influences) =>
    {
        Span<double> totals = stackalloc double[Columns + 1], gradient = stackalloc double[Columns + 1];
        totals[0] = Sums.Of(weights);
        rows.Total(weights, totals[1..]);
        double factor = Gradient(totals, standardization, gradient);
        rows.Combine(gradient[0], gradient[1..], 0, influences);
        Elementwise.ShiftAndScale(influences, 0, factor, influences);
        return Value(totals, standardization);
    };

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

    public virtual void Validate(Dataset<T> data)
    {
    }

    /// <summary>What is wrong with a finite row, as the end of a sentence about it, or null.</summary>
    public virtual string? Fault(T row) => null;

    /// <summary>Fills the table's columns for the drawn rows, and returns the units it chose.</summary>
    public abstract Standardization Fill(T[] data, Draw draw, ColumnTable table);
}
