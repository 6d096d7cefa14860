namespace BootstrapStats;

/// <summary>Where the table lies in a file, judged from its first rows.</summary>
/// <param name="Separator">What separates the fields.</param>
/// <param name="HeaderLine">The line of the column names, or 0 for none.</param>
internal sealed record CsvLayout(char Separator, int HeaderLine)
{
    private const int SampleRows = 200;
    private const int SampleCharacters = 1 << 21;

    public static CsvLayout Find(CsvSource source, CsvOptions options)
    {
        string sample = Sample(source);
        char? declared = Declared(sample);

        // Commas come last, to lose a tie, since they also occur in numbers and prose.
        char separator = options.Separator ?? declared ?? "\t;|,"
            .Select(candidate => (candidate, Rows: Agreement(Rows(sample, candidate, options))))
            .Where(pair => pair.Rows > 0).DefaultIfEmpty((candidate: ',', Rows: 0)).MaxBy(pair => pair.Rows).candidate;
        int headerLine = options.HeaderLine ?? FindHeaderLine(Rows(sample, separator, options), declared, options);
        if (separator == ',' && (options.Separator ?? declared) is null)
            RefuseSplitDecimals(Rows(sample, ';', options).FindAll(row => row.Line >= headerLine), options);
        return new(separator, headerLine);
    }

    private static int FindHeaderLine(List<Row> rows, char? declared, CsvOptions options)
    {
        rows.RemoveAll(row => declared is not null && row.Line == 1);
        if (rows.Count == 0)
            throw new ArgumentException("The file is empty. Give one with a header and rows.");
        int header = FindHeader(rows);
        header += IsTitle(rows[header..], options) ? 1 : 0;
        RefuseFalseHeader(rows[header], rows[(header + 1)..], options);
        return rows[header].Line;
    }

    // A comma with a space after it in the header alone, as in "Revenue, EUR" above 12,5, may be part of one name.
    private static void RefuseSplitDecimals(List<Row> lines, CsvOptions options)
    {
        if (lines is not [{ Cells: [var name] } header, .. var body] || !name.Contains(", ", StringComparison.Ordinal))
            return;
        body.RemoveAll(line => options.MissingValues.Contains(line[0]));
        if (body.Find(line => line[0].Contains(',')) is { } split
            && body.TrueForAll(line => CsvNumber.Parse(line[0], ',') is not null))
        {
            throw new ArgumentException(
                Invariant($"Line {split.Line} has {CsvCells.Show(split[0])}, which may be one number under the name ")
                + Invariant($"{CsvCells.Show(name)} on line {header.Line}. Set CsvOptions.Separator to ';' for one ")
                + "column with decimal commas, or to ',' for two columns.");
        }
    }

    private static string Sample(CsvSource source)
    {
        using StreamReader reader = source.Open();
        char[] buffer = new char[(int)Math.Min(SampleCharacters, reader.BaseStream.Length)];
        ReadOnlySpan<char> text = buffer.AsSpan(0, reader.ReadBlock(buffer));
        ReadOnlySpan<char> start = text[..Math.Min(text.Length, 1024)].TrimStart();
        string? format =
            start.ContainsAnyInRange('\x01', '\x08') ? "binary data"
            : start is ['<', '!' or '?', ..] || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
                ? "HTML or XML"
            : start is ['{', '"' or '\r' or '\n', ..] or ['[', '{' or '[' or '\r' or '\n', ..] ? "JSON"
            : null;
        return format is null ? text.ToString()
            : throw new ArgumentException($"The file is not CSV: it holds {format}. Export the table as CSV.");
    }

    private static char? Declared(string sample) =>
        sample.AsSpan().TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var mark, ..]
        && mark is ',' or ';' or '\t' or '|' ? mark : null;

    private static List<Row> Rows(string sample, char separator, CsvOptions options)
    {
        using var records = new CsvRecords(new StringReader(sample), separator);
        List<Row> rows = [];
        while (rows.Count < SampleRows && records.MoveNext())
        {
            if (records.Line < options.HeaderLine || options.SkipLines.Contains(records.Line))
                continue;
            string[] cells =
                [.. Enumerable.Range(0, records.Count).Select(index => records.Raw(index).Trim('"').Trim().ToString())];
            if (cells.Any(cell => cell.Length > 0) && !cells[0].StartsWith("```", StringComparison.Ordinal))
                rows.Add(new(records.Line, cells));
        }

        return rows;
    }

    private static int UsualWidth(List<Row> rows) =>
        rows.CountBy(row => row.Cells.Length).MaxBy(pair => (pair.Value, pair.Key)).Key;

    private static int Agreement(List<Row> rows) =>
        rows.Count > 0 && UsualWidth(rows) is var width and > 1 ? rows.Count(row => row.Cells.Length == width) : 0;

    // Titles, notes and names of column groups fill few cells, even when a spreadsheet pads them to full width.
    private static int FindHeader(List<Row> rows)
    {
        int width = UsualWidth(rows);
        int used = Enumerable.Range(0, width)
            .Count(column => rows.Exists(row => row.Cells.Length == width && row.Cells[column].Length > 0));
        return Math.Max(0, rows.FindIndex(row =>
        {
            int filled = row.Cells.Count(cell => cell.Length > 0);
            return row.Cells.Length == width
                ? filled >= used || filled > Math.Max(2, used / 2) || (filled == used - 1 && row.Cells[0].Length == 0)
                : filled >= used && !row.Cells[0].StartsWith('#');
        }));
    }

    // A title can be as wide as a narrow table. Then an empty line sets it off from names that stand above values.
    private static bool IsTitle(List<Row> rows, CsvOptions options) =>
        rows is [{ Cells.Length: <= 2 } title, var names, var first, ..]
        && names.Line > title.Line + 1 && first.Line == names.Line + 1
        && names.Cells.All(cell => cell.Any(char.IsLetter) && !IsValue(cell) && !options.MissingValues.Contains(cell))
        && first.Cells.Any(IsValue);

    private static void RefuseFalseHeader(Row header, List<Row> body, CsvOptions options)
    {
        bool IsMissing(string cell) => cell.Length == 0 || options.MissingValues.Contains(cell);
        int[] HoldingValues(IEnumerable<Row> rows) =>
        [
            .. Enumerable.Range(0, header.Cells.Length).Where(column =>
            {
                IEnumerable<string> cells = rows.Select(row => row[column]).Where(cell => !IsMissing(cell)).Take(20);
                return cells.Any() && cells.All(IsValue);
            }),
        ];

        string[] names = [.. HoldingValues(body).Select(column => header[column])];
        bool areYears = names.Length > 1 && names.All(name => name is ['1', '9', _, _] or ['2', '0', _, _])
            && names.Zip(names.Skip(1)).All(pair => string.CompareOrdinal(pair.First, pair.Second) < 0);
        if (!areYears && names.Any(IsValue) && names.All(name => IsMissing(name) || IsValue(name)))
        {
            throw new ArgumentException(
                Invariant($"Line {header.Line} should name the columns, but holds values like ")
                + $"{CsvCells.Show(names.First(IsValue))}. Set CsvOptions.HeaderLine to the line of the names, or to 0 "
                + "if there is none. For a single column with decimal commas, set CsvOptions.Separator to ';'.");
        }

        string[] below = [.. HoldingValues(body.Skip(1)).Select(column => body[0][column])];
        if (!below.Any(IsValue) && below.Count(cell => !IsMissing(cell)) > 1)
        {
            throw new ArgumentException(
                Invariant($"Line {body[0].Line} has text like {CsvCells.Show(below.First(cell => !IsMissing(cell)))} ")
                + "above columns of numbers. If it gives units, list it in CsvOptions.SkipLines; "
                + "if it names the columns, set CsvOptions.HeaderLine to it.");
        }
    }

    private static bool IsValue(string cell) =>
        (CsvNumber.Parse(cell, '.') ?? CsvNumber.Parse(cell, ',')) is not null || CsvDates.IsDate(cell);

    private sealed record Row(int Line, string[] Cells)
    {
        public string this[int column] => column < Cells.Length ? Cells[column] : "";
    }
}
