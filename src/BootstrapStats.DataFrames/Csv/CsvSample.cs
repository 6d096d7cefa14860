namespace BootstrapStats;

/// <summary>The first rows of a file under one separator, and where the header seems to be among them.</summary>
internal sealed class CsvSample
{
    private const int MostRows = 200, MostCharacters = 1 << 21, MostHeadings = 3, CellsJudged = 20;

    private readonly CsvOptions _options;
    private readonly HashSet<string> _missing;
    private readonly int _longestMissing;
    private int? _header;
    private int[]? _valueColumns;

    public CsvSample(CsvSource source, char separator, int firstLine, CsvOptions options)
    {
        (Separator, _options, _missing) = (separator, options, ["", .. options.MissingValues]);
        _longestMissing = _missing.Max(mark => mark.Length);
        long size = 0;
        Rows =
        [
            .. CsvRecords.Read(source, separator, options)
                .Where(row => row.Line >= firstLine && !row.IsSkipped && !row.IsFence
                    && (row.Reach > 0 || row.Cells.Length > CsvRecord.MaxColumns))
                .TakeWhile((row, at) => at < 2 || (size += row.Cells.Sum(cell => cell.Length + 1L)) < MostCharacters)
                .Take(MostRows),
        ];
        List<CsvRecord> sound = Rows.FindAll(row => !row.IsUnclosed);
        Width = sound.GroupBy(row => row.Cells.Length).MaxBy(rows => (rows.Count(), rows.Key))?.Key ?? 1;
        Agreement = sound.Where(row => Width > 1 && row.Cells.Length == Width && row.Line < Rows[0].Line + MostRows)
            .Sum(row => row.LineCount);
    }

    public char Separator { get; }

    public List<CsvRecord> Rows { get; }

    /// <summary>The usual number of fields.</summary>
    public int Width { get; }

    /// <summary>How many lines the separator splits into the usual number of fields.</summary>
    public int Agreement { get; }

    /// <summary>The index of the header among the rows, or -1 if the caller says that there is none.</summary>
    public int Header => _header ??= _options.HeaderLine is { } line ? Math.Sign(line) - 1 : FindHeader();

    public List<CsvRecord> Body => Rows[(Header + 1)..];

    /// <summary>The columns that hold mostly numbers or dates.</summary>
    public int[] ValueColumns => _valueColumns ??= [.. Enumerable.Range(0, Width).Where(column =>
        AreMostlyValues(Below(Header, column)) && !_options.KeepsAsText(Invariant($"Column{column + 1}"))
        && !(Header >= 0 && _options.KeepsAsText(Rows[Header][column - (LacksFirstName ? 1 : 0)])))];

    /// <summary>Whether the header is one field short, as R writes it above row names.</summary>
    public bool LacksFirstName => Header >= 0 && IsOneShort(Rows[Header]);

    public static bool IsValue(string cell) => CsvNumber.IsNumber(cell) || CsvDates.IsDate(cell);

    public bool IsMissing(string cell) => cell.Length <= _longestMissing && _missing.Contains(cell);

    /// <summary>Whether a row has a number or a date where the others do.</summary>
    public bool HasValues(CsvRecord row)
    {
        // This runs for every row, so digits at both ends, or as many as in a date, are enough without parsing.
        foreach (int column in ValueColumns)
        {
            string cell = row[column];
            if (cell is [(>= '0' and <= '9') or '-', .., >= '0' and <= '9'] or [>= '0' and <= '9']
                || cell.Count(char.IsAsciiDigit) > 4 || (cell.Length > 0 && IsValue(cell)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>What a row has in the columns of values, less what is missing.</summary>
    public string[] ValueCells(CsvRecord row) =>
        [.. ValueColumns.Select(column => row[column]).Where(cell => !IsMissing(cell))];

    /// <summary>Whether a row is like those below it, and so cannot name them. Rising years can.</summary>
    public bool IsData(int index)
    {
        string[] cells = Rows[index].Cells;
        string[] values = [.. cells.Where((cell, column) => IsValue(cell) && AreMostlyValues(Below(index, column)))];
        bool areYears = values.Length > 1 && values.All(cell => cell is ['1', '9', _, _] or ['2', '0', _, _])
            && values.Zip(values.Skip(1)).All(pair => string.CompareOrdinal(pair.First, pair.Second) < 0);
        return values.Length > 0 && !areYears && !cells.Where((cell, column) =>
            !IsMissing(cell) && !IsValue(cell) && Below(index, column) is [_, ..] below && below.All(IsValue)).Any();
    }

    public bool IsOneShort(CsvRecord row) =>
        row.Cells.Length == Width - 1 && row.Filled == Width - 1
        && Rows.Exists(other => other.Line > row.Line && other.Cells.Length == Width && other.Reach == Width);

    // A few headings may come before the first value, and a note or two after it.
    private static bool AreMostlyValues(string[] cells) =>
        Array.FindIndex(cells, 0, Math.Min(cells.Length, MostHeadings + 1), IsValue) is var first and >= 0
        && cells[first..].Where(cell => !IsValue(cell)).ToList() is var others
        && others.Count(cell => cell.Any(char.IsLetter)) <= 2 && 2 * others.Count <= cells.Length - first;

    // A name that comes again, as when files were joined, says nothing about its column.
    private string[] Below(int index, int column) =>
    [
        .. Rows.Skip(index + 1).Select(row => row[column])
            .Where(cell => !IsMissing(cell) && (index < 0 || cell != Rows[index][column] || IsValue(cell)))
            .Take(CellsJudged),
    ];

    // Titles, notes and names of column groups fill few cells, even when a spreadsheet pads them to full width.
    private int FindHeader()
    {
        int used = Enumerable.Range(0, Width)
            .Count(column => Rows.Exists(row => row.Cells.Length == Width && row[column] != ""));
        bool IsFull(CsvRecord row) => row.Cells.Length == Width
            ? row.Filled >= used || row.Filled > Math.Max(2, used / 2) || (row.Filled == used - 1 && row[0] == "")
            : row.Filled >= used && !row[0].StartsWith('#');

        // Split at its spaces, though, a title may fill any number.
        int header = Math.Max(0, Rows.FindIndex(
            row => Separator == ' ' ? row.Cells.Length == Width && !row.IsNote : IsFull(row)));
        int shorter = Rows[..header].FindLastIndex(row => row.Cells.Length != Width), past = PastTitle(header);
        if (past > header || shorter < 0 || !IsOneShort(Rows[shorter]))
            return past;

        // Under another line as short, it may itself be a row.
        bool isAlone = Rows[..shorter] is not [.., { IsNote: false, Filled: > 1 } last] || !IsOneShort(last);
        return _options.HasRowNames || (isAlone && IsData(header) && !Rows[shorter].Cells.Any(IsValue))
            ? shorter : header;
    }

    // A title can be as wide as the table. Then it is a comment, or an empty line sets it off from a narrow table.
    private int PastTitle(int top)
    {
        int next = Math.Max(top + 1, Rows.FindIndex(top, row => !row[0].StartsWith('#')));
        return Rows[next..] is [var names, var first, ..] && first.Line == names.Line + 1
            && (Rows[top].Text is ['#', ' ', ..] || (Width <= 2 && names.Line > Rows[next - 1].Line + 1))
            && names.Cells.All(cell => cell.Any(char.IsLetter) && !IsValue(cell) && !IsMissing(cell))
            && first.Cells.Any(IsValue) ? next : top;
    }
}
