namespace BootstrapStats;

/// <summary>
/// A statistic that is a smooth function of a few sums over the rows. Totals hold the number of rows first, and then
/// the sum of each column. The value, the delta-method standard error and the jackknife all follow from this.
/// </summary>
internal abstract class MomentFormula(string name, int columns)
{
    public const int MaxTotals = 6;

    // Below this share of the raw sum of squares, a centred one has lost over four of its digits.
    private const double CancellationLimit = 1e-4;

    public string Name { get; } = name;

    public int Columns { get; } = columns;

    public abstract double Value(ReadOnlySpan<double> totals, in Frame frame);

    /// <summary>The derivatives by each total, divided by the returned factor so that their squares stay in range.</summary>
    public abstract double Gradient(ReadOnlySpan<double> totals, in Frame frame, Span<double> gradient);

    /// <summary>Whether its columns come from each row alone, so that totals over parts of the data can be added.</summary>
    public virtual bool CanStream => true;

    /// <summary>Rewrites totals in the units of another frame.</summary>
    public abstract void Reframe(Span<double> totals, Change x, Change y);

    /// <summary>Whether these rows lie so far from the centre, for their spread, that they need a frame of their own.</summary>
    public virtual bool LosesDigits(ReadOnlySpan<double> totals) => false;

    [MethodImpl(Simd.Inline)]
    public static double CentredSquares(double count, double sum, double squares) => Math.Max(0, squares - sum * sum / count);

    [MethodImpl(Simd.Inline)]
    public static bool Cancels(double count, double sum, double squares) => CentredSquares(count, sum, squares) < CancellationLimit * squares;
}

/// <inheritdoc/>
internal abstract class MomentFormula<T>(string name, int columns) : MomentFormula(name, columns)
{
    public virtual Traits TraitsOn(T[] data) => Traits.Unknown;

    public virtual void Validate(Dataset<T> data)
    {
    }

    /// <summary>What is wrong with a finite row, as the end of a sentence about it, or null.</summary>
    public virtual string? Fault(T row) => null;

    /// <summary>Fills the table's columns for the drawn rows, and returns the units it chose.</summary>
    public abstract Frame Fill(T[] data, Draw draw, ColumnTable table);
}
