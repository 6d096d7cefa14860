using nietras.SeparatedValues;

namespace BootstrapStats;

/// <summary>Splits text into records and fields, and refuses quotes that would swallow their neighbours.</summary>
internal sealed class CsvRecords(TextReader text, char separator) : IDisposable
{
    public const int MaxColumns = 16_384;
    public const int MaxFieldLength = ushort.MaxValue;

    private SepReader? _reader;
    private int _nextLine = 1;

    /// <summary>The line on which the record starts.</summary>
    public int Line { get; private set; }

    public int Count { get; private set; }

    public bool MoveNext()
    {
        try
        {
            _reader ??= Sep.New(separator)
                .Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).From(text);
            if (!_reader.MoveNext())
                return false;
        }
        catch (NotSupportedException error)
        {
            throw new ArgumentException(
                Invariant($"The row on line {_nextLine} passes 16 million characters. Look for an unclosed quote."),
                error);
        }

        // Without a header, Sep numbers the first row by the line after it.
        SepReader.Row row = _reader.Current;
        (Line, _nextLine, Count) = (Line == 0 ? 1 : row.LineNumberFrom, row.LineNumberToExcl, row.ColCount);
        return Count <= MaxColumns ? true : throw new ArgumentException(Invariant(
            $"Line {Line} has {Count:N0} columns, but the limit is {MaxColumns:N0}. Export only those you need."));
    }

    /// <summary>A field as it was written, quotes included.</summary>
    public ReadOnlySpan<char> Raw(int index) => Trim(_reader!.Current[index].Span);

    /// <summary>A field without its quotes and surrounding spaces.</summary>
    public ReadOnlySpan<char> Field(int index)
    {
        ReadOnlySpan<char> field = Raw(index);
        if (field.Contains('"'))
            field = Unquote(field);
        return field.Length <= MaxFieldLength ? field : throw new ArgumentException(
            Invariant($"Field {index + 1} on line {Line} has {field.Length:N0} characters, ")
            + Invariant($"but the limit is {MaxFieldLength:N0}. Shorten it, or export the table without that column."));
    }

    public void Dispose() => _reader?.Dispose();

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> field)
    {
        while (field.Length > 0 && IsPadding(field[0]))
            field = field[1..];
        while (field.Length > 0 && IsPadding(field[^1]))
            field = field[..^1];
        return field;
    }

    private static bool IsPadding(char character) =>
        character is not (> ' ' and < '\x7F')
        && (char.IsWhiteSpace(character) || character is '\0' or '\x1A' or '\u200B' or '\uFEFF');

    private ReadOnlySpan<char> Unquote(ReadOnlySpan<char> field)
    {
        // Exports write ="007" to make a spreadsheet keep the zeros.
        if (field is ['=', '"', .., '"'])
            field = field[1..];
        if (field is ['"', .. var inner, '"'])
        {
            if (!inner.Contains('"'))
                return Trim(inner);
            if (inner.Count('"') == 2 * inner.Count("\"\""))
                return Trim(inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal));
        }

        return !field.ContainsAny(separator, '\r', '\n') && field.Count('"') % 2 == 0
            ? field
            : throw new ArgumentException(
                Invariant($"Line {Line} has a stray or unclosed quote in {CsvCells.Show(field)}. ")
                + "Put the whole field in quotes, and double each quote within it.");
    }
}
