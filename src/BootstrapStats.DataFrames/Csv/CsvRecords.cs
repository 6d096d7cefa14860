using System.Text;
using nietras.SeparatedValues;

namespace BootstrapStats;

/// <summary>
/// Splits text into records. A field that starts with a quote runs to the closing one, and any other quote is text, as
/// in 24" monitor. Sep would pair quotes wherever they are, so it only finds the lines.
/// </summary>
internal sealed class CsvRecords(TextReader text, char separator, CsvOptions options) : IDisposable
{
    private readonly HashSet<int> _skipped = [.. options.SkipLines];
    private readonly List<string> _cells = [];
    private readonly StringBuilder _field = new();
    private SepReader? _reader;

    // Lines that were read in search of a closing quote, and the index among them of the line that comes next.
    private readonly List<string> _ahead = [];
    private int _next, _line = 1;

    // The fields of the latest row, or 0 above the table.
    private int _width;

    public static IEnumerable<CsvRecord> Read(CsvSource source, char separator, CsvOptions options)
    {
        using StreamReader text = source.Open();
        using var records = new CsvRecords(text, separator, options);
        while (records.Peek(0) is not null)
            yield return records.Take();
    }

    public void Dispose() => _reader?.Dispose();

    private CsvRecord Take()
    {
        CsvRecord record = Split(mayRunOn: true);
        if (record.LineCount > 1 && (record.IsUnclosed || !IsSkippedAsOne(record)))
            record = Split(mayRunOn: false);
        int count = record.LineCount;
        (_line, _next) = (_line + count, _next + count);
        _width = record.IsSkipped || record.Cells.Length < 2 ? _width : record.Cells.Length;
        if (_next == _ahead.Count)
        {
            _ahead.Clear();
            _next = 0;
        }

        return record;
    }

    // Skipping a record by its first line takes the rest along, but a quote in a skipped note must not take any rows.
    private bool IsSkippedAsOne(CsvRecord record)
    {
        IEnumerable<int> later = record.Lines.Skip(1);
        if (later.Any(IsSkipped) || _line < options.HeaderLine)
            return record.IsSkipped && later.All(IsSkipped);
        if (!record.IsSkipped || options.HasQuotedFields is true)
            return true;
        string last = Peek(record.LineCount - 1)!;
        int Rows(int width) => record.RowsWithin(separator, width, firstLine: 1);
        return record.Cells.Length == _width ? Rows(_width) <= 1
            : Math.Max(Rows(_width), Rows(last.AsSpan().Count(separator) + 1))
                <= (last.Contains(", ", StringComparison.Ordinal) || _width == 0 ? 1 : 0);
    }

    private bool IsSkipped(int line) => line < options.HeaderLine || _skipped.Contains(line);

    private CsvRecord Split(bool mayRunOn)
    {
        _cells.Clear();
        (int row, int quoted, bool hasLoneQuote, bool isUnclosed) = (0, 0, false, false);
        string line = Peek(0)!;
        bool obeysQuotes = options.HasQuotedFields != false && line.Contains('"');
        for (int at = 0, end; at <= line.Length; at = end + 1)
        {
            end = EndOfField(line, at);
            ReadOnlySpan<char> field = Trim(line.AsSpan(at..end));

            // Exports write ="007" to make a spreadsheet keep the zeros.
            bool opens = obeysQuotes && field is ['"', ..] or ['=', '"', ..];
            if (opens && Unquote(row, line.IndexOf('"', at) + 1, mayRunOn) is { } inner)
            {
                (row, end, line) = (inner.Row, inner.End, Peek(inner.Row)!);
                _cells.Add(Part(inner.Text, Trim(inner.Text)));
                quoted++;
                continue;
            }

            if (obeysQuotes && field.Count('"') % 2 == 1)
                (hasLoneQuote, isUnclosed) = (true, isUnclosed || opens);

            // Spaces may line up the columns, so several are one separator.
            if (end > at || separator != ' ')
                _cells.Add(Part(line, field));
        }

        string whole = row == 0 ? line : string.Join('\n', _ahead.GetRange(_next, row + 1));
        return new(_line, whole, _cells is [] ? [""] : [.. _cells], quoted, hasLoneQuote, isUnclosed)
        {
            IsSkipped = IsSkipped(_line),
        };
    }

    // RFC 4180 doubles a quote within a field. R's write.table, whose separator is a space by default, writes \".
    private (string Text, int Row, int End)? Unquote(int row, int at, bool mayRunOn) =>
        (separator == ' ' ? Unquote(row, at, row, hasBackslashes: true) : null)
        ?? Unquote(row, at, mayRunOn ? int.MaxValue : row, hasBackslashes: false)
        ?? Unquote(row, at, row, hasBackslashes: true);

    /// <summary>The text up to the closing quote and where the field ends, or null if it does not end there.</summary>
    private (string Text, int Row, int End)? Unquote(int row, int at, int lastRow, bool hasBackslashes)
    {
        _field.Clear();
        while (row <= lastRow && _field.Length <= 3 * CsvRecord.MaxFieldLength && Peek(row) is { } line)
        {
            int quote = line.IndexOf('"', at);
            if (quote < 0)
            {
                _field.Append(line.AsSpan(at)).Append('\n');
                (row, at) = (row + 1, 0);
                continue;
            }

            _field.Append(line.AsSpan(at..quote));
            at = quote + 1;
            int end = EndOfField(line, at);
            if (hasBackslashes && line[quote - 1] == '\\')
                _field[^1] = '"';
            else if (line.AsSpan(at) is ['"', ..])
                _field.Append(line[at++]);
            else
                return Trim(line.AsSpan(at..end)) is [] ? (_field.ToString(), row, end) : null;
        }

        return null;
    }

    private int EndOfField(string line, int at) => line.IndexOf(separator, at) is var end and >= 0 ? end : line.Length;

    private string? Peek(int row)
    {
        if (_next + row < _ahead.Count)
            return _ahead[_next + row];
        try
        {
            _reader ??= Sep.New(separator).Reader(
                own => own with { HasHeader = false, DisableColCountCheck = true, DisableQuotesParsing = true })
                .From(text);
            if (!_reader.MoveNext())
                return null;
        }
        catch (NotSupportedException error)
        {
            throw new ArgumentException(
                Invariant($"Line {_line + row} passes 16 million characters. Give each row its own line."), error);
        }

        _ahead.Add(_reader.Current.Span.ToString());
        return _ahead[^1];
    }

    private static string Part(string whole, ReadOnlySpan<char> part) =>
        part.Length == whole.Length ? whole : part.ToString();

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
}
