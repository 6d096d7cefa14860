using System.Globalization;

namespace BootstrapStats;

/// <summary>A cell read as a number, under one decimal mark.</summary>
/// <param name="Value">The number.</param>
/// <param name="Unit">Its currency sign, percent sign or unit, or an empty string.</param>
/// <param name="IsWhole">Whether it has no exponent, and no fraction but zeros.</param>
/// <param name="IsCode">Whether it has a leading zero, or more digits than a double is sure to keep.</param>
internal readonly record struct CsvNumber(double Value, string Unit, bool IsWhole, bool IsCode)
{
    private const int LongestText = 100;
    private const int ExactDigits = 15;

    // Other letters next to digits make a label, as in "3B", "1990s" or "INV 12".
    private static readonly string[] Prefixes = ["USD", "EUR", "GBP", "CHF", "JPY", "US$", "R$"];
    private static readonly string[] Suffixes =
        ["ms", "us", "µs", "μs", "ns", "kg", "mg", "km", "cm", "mm", "ml", "KB", "MB", "GB", "°C", "°F"];

    public static bool IsNumber(string cell) => Parse(cell) is not null;

    /// <summary>The cell under whichever decimal mark makes it a number.</summary>
    public static CsvNumber? Parse(string cell) => Parse(cell, '.') ?? Parse(cell, ',');

    public static CsvNumber? Parse(ReadOnlySpan<char> cell, char mark)
    {
        if (cell.IsEmpty || cell.Length > LongestText)
            return null;
        if (Plain(cell, mark) is { } plain)
            return plain;
        Span<char> text = stackalloc char[cell.Length];
        for (int index = 0; index < cell.Length; index++)
            text[index] = cell[index] < 0x80 ? cell[index] : Fold(cell[index]);

        scoped ReadOnlySpan<char> body = text;
        int sign = TakeSign(ref body);
        if (body is "Inf" or "inf" or "Infinity" or "infinity" or "∞")
            return new(sign < 0 ? double.NegativeInfinity : double.PositiveInfinity, "", false, false);
        string unit = TakeUnit(ref body);
        sign = sign == 0 ? TakeSign(ref body) : sign;
        return Digits(body, mark, unit) is { } number
            ? number with { Value = sign < 0 ? -number.Value : number.Value }
            : null;
    }

    // Most cells are a few digits and a mark. Both sides of the division are exact, so it rounds as parsing does.
    private static CsvNumber? Plain(ReadOnlySpan<char> cell, char mark)
    {
        ReadOnlySpan<char> text = cell is ['-', .. var rest] ? rest : cell;
        if (text.Length is 0 or > ExactDigits || text is ['0', >= '0' and <= '9', ..] || text[0] == mark)
            return null;
        (long digits, long scale) = (0, 0);
        foreach (char next in text)
        {
            if (char.IsAsciiDigit(next))
                (digits, scale) = (10 * digits + (next - '0'), 10 * scale);
            else if (next == mark && scale == 0)
                scale = 1;
            else
                return null;
        }

        double value = (double)digits / Math.Max(scale, 1);
        return new(cell[0] == '-' ? -value : value, "", double.IsInteger(value), IsCode: false);
    }

    private static char Fold(char character) => character switch
    {
        '\u2212' or '\u2013' => '-',
        '\u00A0' or '\u202F' or '\u2009' => ' ',
        '\u2019' => '\'',
        >= '\uFF01' and <= '\uFF5E' => (char)(character - 0xFEE0),
        _ => character,
    };

    private static int TakeSign(ref ReadOnlySpan<char> text)
    {
        int sign = text is ['-', ..] ? -1 : text is ['+', ..] ? 1 : 0;
        text = text[Math.Abs(sign)..];
        return sign;
    }

    private static string TakeUnit(ref ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> unit = [];
        if (text.Length < 2)
            return "";
        if (!char.IsAsciiDigit(text[0]) && PrefixLength(text) is var prefix and > 0)
        {
            unit = text[..prefix];
            text = text[prefix..].TrimStart(' ');
        }
        else if (char.IsAsciiDigit(text[^1]))
        {
            return "";
        }
        else if (text.LastIndexOf(' ') is var space and > 0 && !text[space..].ContainsAnyInRange('0', '9'))
        {
            unit = text[(space + 1)..];
            text = text[..space];
        }
        else
        {
            unit = text[^SuffixLength(text)..];
            text = text[..^unit.Length];
        }

        return unit.ToString();
    }

    private static int PrefixLength(ReadOnlySpan<char> text)
    {
        foreach (string prefix in Prefixes)
        {
            if (text.StartsWith(prefix, StringComparison.Ordinal))
                return prefix.Length;
        }

        return IsCurrency(text[0]) ? 1 : 0;
    }

    private static int SuffixLength(ReadOnlySpan<char> text)
    {
        foreach (string suffix in Suffixes)
        {
            if (text.EndsWith(suffix, StringComparison.Ordinal))
                return suffix.Length;
        }

        return text[^1] == '%' || IsCurrency(text[^1]) ? 1 : 0;
    }

    private static bool IsCurrency(char character) =>
        char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol;

    private static CsvNumber? Digits(ReadOnlySpan<char> text, char mark, string unit)
    {
        Span<char> plain = stackalloc char[text.Length + 3];
        (int at, int length, int run, char group) = (0, 0, 0, '\0');
        for (; at < text.Length && text[at] != mark && text[at] is not ('e' or 'E'); at++)
        {
            char next = text[at];
            if (char.IsAsciiDigit(next))
            {
                plain[length++] = next;
                run++;
                continue;
            }

            // Groups have three digits, or two before the last in India's 12,34,567.
            bool isGroup = group == '\0'
                ? next is '.' or ',' or ' ' or '\'' && run is >= 1 and <= 3 && plain[0] != '0'
                : next == group && (run == 3 || (run == 2 && next == ','));
            if (!isGroup)
                return null;
            (group, run) = (next, 0);
        }

        ReadOnlySpan<char> tail = text[at..];
        if ((group != '\0' && run != 3) || (mark == ',' && tail.Contains('.')))
            return null;
        bool isWhole = tail.IsEmpty || (tail[0] == mark && !tail[1..].ContainsAnyExcept('0'));
        bool isCode = unit.Length == 0 && (length > ExactDigits || (length > 1 && plain[0] == '0'));
        tail.Replace(plain[length..], mark, '.');
        length += tail.Length;

        // Moving the point in the text rounds once, so 1.1% is exactly the double 0.011.
        if (unit == "%")
        {
            "e-2".CopyTo(plain[length..]);
            length += 3;
        }

        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value) ? new(value, unit, isWhole, isCode) : null;
    }
}
