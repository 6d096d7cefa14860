namespace BootstrapStats;

/// <summary>One cell of a table: words, or a number and how it is written.</summary>
/// <param name="Text">As a person reads it.</param>
/// <param name="Number">With all its digits; null for words.</param>
/// <param name="Bare">As a program reads it: as fine as the text, but with no unit and no grouping of digits.</param>
internal readonly record struct TableCell(string Text, double? Number, string Bare)
{
    private const double LeastPValue = 0.0001;

    public Unit Unit { get; init; }

    public static implicit operator TableCell(string words) => new(words, null, words);

    public static TableCell Of(double number, string text) => new(text, number, text);

    public static TableCell Count(NumberStyle style, long count) =>
        new(style.Count(count), count, style.Number(count, "F0"));

    /// <summary>With four decimals.</summary>
    public static TableCell PValue(NumberStyle style, double p) =>
        !style.Rounds ? Of(p, style.Number(p))
        : p < LeastPValue ? new("<" + style.Number(LeastPValue, "F4"), p, style.Number(p, "0.0E+00"))
        : Of(p, style.Number(p, "F4"));
}
