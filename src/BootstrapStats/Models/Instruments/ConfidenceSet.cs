namespace BootstrapStats;

/// <summary>
/// The values that a test does not reject. It may be an interval, two rays, the whole line or empty, and now and then
/// has more pieces.
/// </summary>
public sealed class ConfidenceSet : Reportable
{
    private readonly string method, name;

    internal ConfidenceSet(string method, string name, double level, ImmutableArray<(double, double)> pieces) =>
        (this.method, this.name, Level, Pieces) = (method, name, level, pieces);

    /// <summary>The confidence level.</summary>
    public double Level { get; }

    /// <summary>The intervals that make it up, in rising order. Their outer limits may be infinite.</summary>
    public ImmutableArray<(double Lower, double Upper)> Pieces { get; }

    /// <summary>Whether every value is rejected, which speaks against the model.</summary>
    public bool IsEmpty => Pieces.IsEmpty;

    /// <summary>Whether it has no infinite limit.</summary>
    public bool IsBounded => Pieces.All(piece => double.IsFinite(piece.Lower) && double.IsFinite(piece.Upper));

    /// <summary>Whether a value is in the set.</summary>
    /// <param name="value">The value.</param>
    public bool Contains(double value) => Pieces.Any(piece => piece.Lower <= value && value <= piece.Upper);

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        string Words((double Lower, double Upper) piece) =>
            (double.IsFinite(piece.Lower), double.IsFinite(piece.Upper)) switch
            {
                (true, true) => $"from {style.Number(piece.Lower)} to {style.Number(piece.Upper)}",
                (true, false) => $"at least {style.Number(piece.Lower)}",
                (false, true) => $"at most {style.Number(piece.Upper)}",
                _ => "any value",
            };
        string values = IsEmpty
            ? "none: the instruments disagree, so one of them may affect the response directly"
            : string.Join(", or ", Pieces.Select(Words));
        return new($"{method} set, {style.Percent(Level)}", ["", "Values not rejected"], [new(name, values)], [])
        {
            Values = [.. Pieces.SelectMany((piece, at) => new[]
            {
                (Invariant($"Lower {at + 1}"), piece.Lower), (Invariant($"Upper {at + 1}"), piece.Upper),
            })],
        };
    }
}
