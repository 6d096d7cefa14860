using System.Globalization;

namespace BootstrapStats;

/// <summary>
/// Interpolated text in the invariant culture. Unlike a <see cref="FormattableString"/>, it may be written in several
/// parts joined by +, so a long message can span lines.
/// </summary>
[InterpolatedStringHandler]
internal ref struct InvariantText(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler text = new(literalLength, formattedCount, CultureInfo.InvariantCulture);

    public static string Invariant(ref InvariantText parts) => parts.text.ToStringAndClear();

    public void AppendLiteral(string literal) => text.AppendLiteral(literal);

    public void AppendFormatted<T>(T value, string? format = null) => text.AppendFormatted(value, format);
}
