namespace BootstrapStats;

/// <summary>
/// The rows of a file, as columns of text. Each line is the header, a row, left out for a reason that the caller can
/// see, or refused.
/// </summary>
internal sealed class CsvTable
{
    private const int MostMisfits = 100;

    private readonly CsvSample _sample;
    private readonly CsvOptions _options;
    private readonly IEnumerable<CsvRecord> _records;
    private readonly CsvRecord? _header;
    private readonly string[] _names;
    private readonly Predicate<string> _isName;
    private readonly bool _mayRepeatHeader;
    private readonly CsvCells[] _columns;

    // The lines that fit no row, and why the first does not.
    private readonly List<int> _misfits = [];
    private string? _cause;

    // The first row that may hold several.
    private CsvRecord? _fused;
    private bool _doubtsQuotes, _hasSeenValues;

    // Whether an empty line came since the last row, and before that row.
    private bool _followsGap, _lastFollowedGap;

    // The fields that every row needs, the fields of the first row, and the fewest in any.
    private int _needed, _width, _fewest = int.MaxValue;

    private CsvTable(CsvSource source, CsvSample sample, CsvOptions options)
    {
        (_sample, _options, _names) = (sample, options, CsvHeader.Names(sample, options));
        _records = CsvRecords.Read(source, sample.Separator, options);
        _header = sample.Header < 0 ? null : sample.Rows[sample.Header];
        _needed = _header is null ? _names.Length : Array.FindLastIndex(_names, name => name.Length > 0) + 1;
        _isName = _names.Where(name => name != "" && !options.KeepsAsText(name))
            .ToHashSet(StringComparer.OrdinalIgnoreCase).Contains;

        // A single name may also be a cell, unless it only ever leads into values.
        _mayRepeatHeader = _names.Length > 1 || (sample.Body is [.., var last] && last[0] != _names[0]
            && sample.Body.TrueForAll(row => row[0] == _names[0] || sample.IsMissing(row[0]) || sample.HasValues(row)));
        _columns =
            [.. _names.Select((name, at) => new CsvCells(name != "" ? name : Invariant($"Column{at + 1}"), Lines))];
        if (_columns.GroupBy(cells => cells.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new ArgumentException(
                Invariant($"Line {_header!.Line} names more than one column {CsvCells.Show(twice.Key)}. ")
                + "Rename one, or set CsvOptions.HeaderLine if the names are on another line.");
        }
    }

    /// <summary>The cells of each column that has a name or a value.</summary>
    public CsvCells[] Columns => [.. _columns.Where((cells, at) => cells.Filled > 0 || _names[at] != "")];

    /// <summary>The line on which each row starts.</summary>
    public List<int> Lines { get; } = [];

    /// <summary>The lines of the last rows, if they look like notes under the table.</summary>
    public List<int> Footnotes { get; } = [];

    public char Separator => _sample.Separator;

    public static CsvTable Read(CsvSource source, CsvOptions options, List<SkippedLine>? skipped)
    {
        int start = source.DeclaredSeparator is null ? 1 : 2;
        CsvSample Sample(char separator) => new(source, separator, start, options);
        char? given = options.Separator ?? source.DeclaredSeparator;
        var table = new CsvTable(source, given is null ? CsvSeparators.Choose(Sample) : Sample(given.Value), options);
        foreach (CsvRecord record in table._records)
        {
            SkipReason? skip = table.ReasonToSkip(record, start);
            if (skip is { } reason)
            {
                skipped?.AddRange(record.Text.Split('\n').Select(
                    (text, at) => new SkippedLine(record.Line + at, reason, CsvSource.Legible(text))));
            }
            else if (record.Line != table._header?.Line || record.IsUnclosed)
            {
                table.Add(record);
            }

            table._followsGap |= skip == SkipReason.Empty && table.Lines.Count > 0;
            if (table._misfits.Count > MostMisfits)
                break;
        }

        table.RefuseMisfits();

        return table._fused is null || !table._doubtsQuotes || options.HasQuotedFields is true ? table
            : throw table._fused.MayFuseRows("CsvOptions.HasQuotedFields = false");
    }

    // A lone "" is how a table of one column writes a missing value.
    private SkipReason? ReasonToSkip(CsvRecord record, int start) =>
        record.IsSkipped ? SkipReason.Requested
        : record.Reach == 0 && (record is not { Cells.Length: 1, Quoted: 1 } || _names.Length > 1) ? SkipReason.Empty
        : record.Line < (_header?.Line ?? start) || record.IsFence ? SkipReason.Title
        : record.Line > _header?.Line && _mayRepeatHeader
            && record.Cells.AsSpan(0, record.Reach).SequenceEqual(_header.Cells.AsSpan(0, _header.Reach))
            ? SkipReason.RepeatedHeader
        : null;

    private void Add(CsvRecord row)
    {
        row.Validate();
        bool hasValues = _sample.HasValues(row);
        if (!hasValues && Lines.Count > 0 && Array.Exists(row.Cells, _isName))
            RefuseOtherHeader(row);
        if (Misfit(row, hasValues) is { } cause)
        {
            _cause ??= Invariant($"Line {row.Line}, which starts with {CsvCells.Show(row[0])}, {cause}");
            _misfits.Add(row.Line);
            return;
        }

        if (MayBeFootnote(row, hasValues))
        {
            Footnotes.AddRange(row.Lines);
        }
        else
        {
            Footnotes.Clear();
            (_lastFollowedGap, _followsGap) = (_followsGap, false);
        }

        (_needed, _fewest) = (Math.Max(_needed, row.Reach), Math.Min(_fewest, row.Cells.Length));
        _width = _width > 0 ? _width : row.Cells.Length;
        _hasSeenValues |= hasValues;

        // Two quotes may have paired up by chance if others are just text, or if all that they enclose are whole rows.
        _doubtsQuotes |= row.HasLoneQuote || (row.LineCount > 1 && row.Text.Split('\n').All(IsRowWithValues));
        _fused ??= row.LineCount > 1 && row.RowsWithin(Separator, _width) > 1 ? row : null;
        Lines.Add(row.Line);
        for (int column = 0; column < _needed; column++)
        {
            string cell = row[column];
            _columns[column].Add(_sample.IsMissing(cell) ? "" : cell);
        }
    }

    private bool IsRowWithValues(string line) => line.Split(Separator) is var cells && cells.Length == _width
        && _sample.ValueColumns is [_, ..] && _sample.ValueColumns.All(at => CsvSample.IsValue(cells[at].Trim(' ', '"')));

    // A footnote may be as wide as the table. An empty line sets it off, unless the rows all have one above them.
    private bool MayBeFootnote(CsvRecord row, bool hasValues)
    {
        bool hasOnlyText = !hasValues && _sample.ValueColumns is [_, ..] && !_sample.IsMissing(row[0])
            && (row.Reach == 1 || _sample.ValueCells(row) is [_, ..]);
        return _followsGap && !_lastFollowedGap
            ? hasOnlyText || row.IsNote || row.IsProseBeside(_header ?? _sample.Rows[0])
                || !_sample.ValueCells(row).All(CsvSample.IsValue)
            : hasOnlyText && Lines.Count > 0 && (row.IsNote || Footnotes.Count > 0);
    }

    /// <summary>Why a line is not a row like the others, or null if it is.</summary>
    private string? Misfit(CsvRecord row, bool hasValues)
    {
        string Ragged(int expected, string model) =>
            Invariant($"has {row.Cells.Length} field(s), but {model} has {expected}. ")
            + "Put quotes around fields that hold the separator, or set CsvOptions.Separator.";

        if (row.IsUnclosed)
        {
            return Invariant($"opens a quote that no later one closes within {CsvRecord.MaxFieldLength:N0} characters. ")
                + "Correct it, or set CsvOptions.HasQuotedFields = false if quotes are just text.";
        }

        if (row.Cells.Length < _needed || row.Reach > _names.Length)
            return Ragged(_names.Length, _header is null ? "the table" : "the header");

        // Rows may end in separators. If some have a few more, a field may have been split and the rest shifted.
        if (_width > 0 && row.Cells.Length != _width
            && (Math.Abs(row.Cells.Length - _width) <= _needed || row.Reach > _fewest))
        {
            return Ragged(_width, Invariant($"line {Lines[0]}"));
        }

        bool isComment = row[0] is ['#', ' ', ..] && _sample.ValueColumns is [0, ..];
        return isComment || (!hasValues && _hasSeenValues && Words(row) > 1)
            ? $"has words where other rows have numbers. If it is data, set {AsText(row)}."
                + (isComment ? "" : Invariant($" If it names the columns, set CsvOptions.HeaderLine = {row.Line}."))
            : null;
    }

    private int Words(CsvRecord row) => _sample.ValueCells(row).Distinct().Count(cell => cell.Any(char.IsLetter));

    /// <summary>The option to paste, to keep as text the columns of values in which a row has something else.</summary>
    private string AsText(CsvRecord row)
    {
        IEnumerable<string> names = _sample.ValueColumns
            .Where(at => !_sample.IsMissing(row[at]) && !CsvSample.IsValue(row[at])).Select(at => _columns[at].Name);
        return $"CsvOptions.TextColumns = [\"{string.Join("\", \"", _options.TextColumns.Union(names))}\"]";
    }

    // Skipping such a line alone would put the rows below it in the wrong columns.
    private void RefuseOtherHeader(CsvRecord row)
    {
        int shared = Array.FindAll(row.Cells, _isName).Distinct().Count();
        int enough = _sample.ValueCells(row) is [] ? Math.Max(2, row.Filled - 1) : (row.Filled + 1) / 2;
        if (shared < enough || row.Filled == 1 || row.Cells[1..row.Reach].Any(_sample.IsMissing))
            return;
        IEnumerable<int> rest = _records.SelectMany(record => record.Lines).Where(line => line >= row.Line);
        throw new ArgumentException(
            Invariant($"Line {row.Line} looks like a header, but differs from the one on line {_header!.Line}. Save ")
            + $"each table by itself, or set {_options.Skipping(rest)} "
            + Invariant($"to read the first, or CsvOptions.HeaderLine = {row.Line} to read the second. ")
            + "If it is data, list the columns in CsvOptions.TextColumns.");
    }

    private void RefuseMisfits()
    {
        if (_cause is not null)
        {
            throw new ArgumentException(Lines.Count == 0 ? _cause
                : $"{_cause} To leave out such lines, set {_options.Skipping([.. _misfits, .. Footnotes])}.");
        }

        if (Lines.Count == 0)
        {
            throw new ArgumentException(
                Invariant($"The file has a header on line {_header?.Line}, but no rows. Give one with data in it."));
        }
    }
}
