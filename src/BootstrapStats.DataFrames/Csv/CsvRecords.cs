using System.Text;
using nietras.SeparatedValues;

namespace BootstrapStats;

/// <summary>
/// Splits text into records. Sep would pair quotes wherever they are, so it only splits lines at every separator, and
/// the pieces of a field that starts with a quote are joined here. Any other quote is text, as in 24" monitor.
/// </summary>
internal sealed class CsvRecords(TextReader text, char separator, CsvOptions options) : IDisposable
{
    private readonly HashSet<int> _skipped = [.. options.SkipLines];
    private readonly Stack<string[]> _unread = [];
    private readonly List<string> _cells = [];
    private readonly StringBuilder _open = new();
    private SepReader? _reader;
    private int _line = 1, _linesRead, _quoted;

    // The fields of the latest row, or 0 above the table.
    private int _width;

    public static IEnumerable<CsvRecord> Read(CsvSource source, char separator, CsvOptions options)
    {
        using StreamReader text = source.Open();
        using var records = new CsvRecords(text, separator, options);
        while (records.NextLine() is { } line)
            yield return records.Record([line]);
    }

    public void Dispose() => _reader?.Dispose();

    private CsvRecord Record(List<string[]> lines)
    {
        bool isStray = !TryJoin(lines, options.HasQuotedFields != false) || (lines.Count > 1 && SwallowsRows(lines));
        if (isStray)
        {
            for (; lines.Count > 1; lines.RemoveAt(lines.Count - 1))
                _unread.Push(lines[^1]);
            TryJoin(lines, obeysQuotes: false);
        }

        var record = new CsvRecord(_line, lines, _cells is [] ? [""] : [.. _cells], _quoted, IsSkipped(_line), isStray);
        _line += lines.Count;
        _width = record.IsSkipped || _cells.Count < 2 ? _width : _cells.Count;
        return record;
    }

    /// <summary>Finds the cells, and adds lines while a quote is open. Fails if it is not properly closed.</summary>
    private bool TryJoin(List<string[]> lines, bool obeysQuotes)
    {
        _cells.Clear();
        _open.Clear();
        _quoted = 0;
        while (true)
        {
            foreach (string piece in lines[^1])
            {
                int quotes = obeysQuotes ? piece.AsSpan().Count('"') : 0;
                if (_open.Length == 0 && quotes == 0)
                {
                    // Spaces may line up the columns, so several are one separator.
                    if (piece.Length > 0 || separator != ' ')
                        _cells.Add(Trim(piece));
                }
                else if (_open.Length > 0 ? quotes % 2 == 0 : quotes % 2 == 1 && StartsWithQuote(piece))
                {
                    _open.Append(piece).Append(separator);
                }
                else
                {
                    string field = Trim(_open.Length > 0 ? _open.Append(piece).ToString() : piece);
                    string? inner = Unquote(field);
                    if (_open.Length > 0 && inner is null)
                        return false;
                    _cells.Add(inner ?? field);
                    _quoted += inner is null ? 0 : 1;
                    _open.Clear();
                }
            }

            if (_open.Length == 0)
                return true;
            if (_open.Length > 3 * CsvRecord.MaxFieldLength || NextLine() is not { } next)
                return false;
            _open[^1] = '\n';
            lines.Add(next);
        }
    }

    /// <summary>Whether two stray quotes may have paired up by chance, around lines that are rows.</summary>
    private bool SwallowsRows(List<string[]> lines)
    {
        static bool HasNumber(string[] line) => line.Any(CsvNumber.IsNumber);

        // Whoever skips some lines of a field, and not just its first or all of them, does not take it for one field.
        IEnumerable<int> later = Enumerable.Range(_line + 1, lines.Count - 1);
        if (later.Any(IsSkipped) || _line < options.HeaderLine)
            return !(IsSkipped(_line) && later.All(IsSkipped));
        if (options.HasQuotedFields is true)
            return false;
        if (IsSkipped(_line))
        {
            if (lines[1..^1].Exists(line => line.Length == _width || HasNumber(line)))
                return true;
            return lines[^1].Length != _width || !HasNumber(lines[^1]) ? false : throw new ArgumentException(
                Invariant($"Line {_line} is skipped, but opens a quote that closes on line {later.Last()}, which ")
                + $"looks like a row. Set {options.Skipping(later)} if they belong together, or "
                + "CsvOptions.HasQuotedFields = false if quotes are just text.");
        }

        // A title would swallow the header and a row, and a row its neighbours, with their numbers in one column.
        if (_width == 0 && lines[0].Length == 1)
            return lines.Zip(lines.Skip(1), (one, two) => one.Length > 1 && HasNumber(two)).Contains(true);
        List<string[]> rows = lines.FindAll(line => line.Length == (_width > 0 ? _width : _cells.Count));
        return rows.Count > 1 && Enumerable.Range(0, rows[0].Length)
            .Any(column => 2 * rows.Count(row => CsvNumber.IsNumber(row[column])) > lines.Count);
    }

    private bool IsSkipped(int line) => line < options.HeaderLine || _skipped.Contains(line);

    private string[]? NextLine()
    {
        if (_unread.TryPop(out string[]? pieces))
            return pieces;
        try
        {
            _linesRead++;
            _reader ??= Sep.New(separator).Reader(
                own => own with { HasHeader = false, DisableColCountCheck = true, DisableQuotesParsing = true })
                .From(text);
            if (!_reader.MoveNext())
                return null;
        }
        catch (NotSupportedException error)
        {
            throw new ArgumentException(
                Invariant($"Line {_linesRead} passes 16 million characters. Give each row its own line."), error);
        }

        SepReader.Row row = _reader.Current;
        pieces = new string[row.ColCount];
        for (int index = 0; index < pieces.Length; index++)
            pieces[index] = row[index].Span.ToString();
        return pieces;
    }

    // Exports write ="007" to make a spreadsheet keep the zeros.
    private static bool StartsWithQuote(string piece) => Trim(piece) is ['"', ..] or ['=', '"', ..];

    private static string? Unquote(string field) =>
        (field is ['=', ..] ? field.AsSpan(1) : field) is ['"', .. var inner, '"']
        && (!inner.Contains('"') || inner.Count('"') == 2 * inner.Count("\"\""))
            ? Trim(inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal))
            : null;

    private static string Trim(string field)
    {
        (int start, int end) = (0, field.Length);
        while (start < end && IsPadding(field[start]))
            start++;
        while (start < end && IsPadding(field[end - 1]))
            end--;
        return field[start..end];
    }

    private static bool IsPadding(char character) =>
        character is not (> ' ' and < '\x7F')
        && (char.IsWhiteSpace(character) || character is '\0' or '\x1A' or '\u200B' or '\uFEFF');
}
