namespace BootstrapStats;

/// <summary>
/// Whether an effect is large enough to matter, by two one-sided tests. It prints as a sentence, so it can serve as the
/// message of an assertion.
/// </summary>
public sealed class Verdict : Reportable
{
    private readonly string name;
    private readonly Unit unit;
    private readonly double least, greatest;

    /// <param name="result">What is judged. Null if it has no value.</param>
    /// <param name="margin">The distance from no effect.</param>
    /// <param name="level">The confidence in each bound.</param>
    /// <param name="nullValue">What the margin lies about, if not the result's own value for no effect.</param>
    /// <param name="intervalAt">Gives its two-sided interval at a level.</param>
    /// <param name="doubts">Any beyond those of the interval.</param>
    internal Verdict(
        BootstrapResult? result, double margin, double level, double? nullValue,
        Func<double, ConfidenceInterval> intervalAt, BootstrapWarning[]? doubts = null)
    {
        Margin = Check.That(
            margin, margin > 0 && double.IsFinite(margin),
            "positive and finite: it is the smallest effect that matters, such as 0.03 for a change of 3%");
        Level = Check.That(level, Check.Level(level) > 0.5, "above 0.5, or the bounds would cross; 0.95 is usual");
        double none = Check.Finite(nullValue ?? result?.NoEffect ?? 0, nameof(nullValue));
        ConfidenceInterval bounds = intervalAt(2 * level - 1);
        (name, unit) = (result?.Name ?? "effect", result?.Run.Analysis.Unit ?? Unit.Plain);
        (Estimate, Lower, Upper) = (result?.Estimate ?? double.NaN, bounds.Lower, bounds.Upper);
        Warnings = [.. doubts ?? [], .. bounds.Warnings];
        (least, greatest) = (none - margin, none + margin);
    }

    /// <summary>What the bounds show.</summary>
    public VerdictKind Kind =>
        Lower > greatest ? VerdictKind.Higher
        : Upper < least ? VerdictKind.Lower
        : Lower > least && Upper < greatest ? VerdictKind.Equivalent
        : VerdictKind.Inconclusive;

    /// <summary>The estimate of the effect.</summary>
    public double Estimate { get; }

    /// <summary>With the confidence <see cref="Level"/>, the true value is at least this.</summary>
    public double Lower { get; }

    /// <summary>With the confidence <see cref="Level"/>, the true value is at most this.</summary>
    public double Upper { get; }

    /// <summary>The largest distance from no effect that does not matter.</summary>
    public double Margin { get; }

    /// <summary>The confidence in each bound. At 0.95 they are the limits of the 90% interval.</summary>
    public double Level { get; }

    /// <summary>Doubts about the bounds, and so about the verdict.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>
    /// Whether the data rules out a change for the worse that is as large as the margin (non-inferiority). This can hold
    /// while <see cref="Kind"/> is inconclusive, since it needs only one of the bounds.
    /// </summary>
    /// <param name="higherIsBetter">True for revenue or accuracy, and false for a time or an error rate.</param>
    public bool IsNoWorse(bool higherIsBetter) => higherIsBetter ? Lower > least : Upper < greatest;

    /// <summary>The verdict and its bounds as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        double[] numbers = [Estimate, Lower, Upper, Margin];
        var column = new ColumnStyle(
            style, numbers, [Rounding.IsNoSpread(Lower, Upper) ? Margin : Math.Min(Upper - Lower, 10 * Margin)], unit);
        string Text(double value) => column.Cell(value).Text;
        string place = Kind switch
        {
            VerdictKind.Higher => "is above",
            VerdictKind.Lower => "is below",
            VerdictKind.Equivalent => "is inside",
            _ when IsNoWorse(higherIsBetter: true) => "may be inside or above",
            _ when IsNoWorse(higherIsBetter: false) => "may be inside or below",
            _ => "may be below, inside or above",
        };
        return new(
            $"{Kind}: the {name} is {Text(Estimate)} ({style.Percent(Level)} bounds {Text(Lower)} and {Text(Upper)}), "
            + $"so the true value {place} the margin of {Text(least)} to {Text(greatest)}.",
            ["", "Estimate", "Lower bound", "Upper bound", "Margin", "Verdict"],
            [new([name, .. numbers.Select(column.Cell), Kind.ToString()])], Warnings)
        { Values = [("Level", Level)] };
    }

    private protected override string ToText(Page page) => Page.Lines([page.Title, .. page.Notes]);
}
