namespace BootstrapStats;

/// <summary>The rows of a file, as columns of text.</summary>
/// <param name="Columns">The cells of each column.</param>
/// <param name="Lines">The line on which each row starts.</param>
/// <param name="Separator">What separated the fields.</param>
internal sealed record CsvTable(CsvCells[] Columns, List<int> Lines, char Separator)
{
    public static CsvTable Read(CsvSource source, CsvLayout layout, CsvOptions options)
    {
        using StreamReader text = source.Open();
        using var records = new CsvRecords(text, layout.Separator);
        HashSet<int> skipped = [.. options.SkipLines];
        bool NextRow()
        {
            while (records.MoveNext())
            {
                if (records.Line >= layout.HeaderLine && !skipped.Contains(records.Line) && !IsEmpty(records))
                    return true;
            }

            return false;
        }

        bool hasHeader = layout.HeaderLine > 0;
        if (!NextRow() || (hasHeader && records.Line != layout.HeaderLine))
        {
            throw new ArgumentException(Invariant(
                $"The file has no row on line {Math.Max(1, layout.HeaderLine)}. Check CsvOptions.HeaderLine."));
        }

        string[] names =
            [.. Enumerable.Range(0, records.Count).Select(index => hasHeader ? records.Field(index).ToString() : "")];
        List<int> lines = [];
        CsvCells[] columns = Name(names, lines, records.Line);
        int needed = hasHeader ? Array.FindLastIndex(names, name => name.Length > 0) + 1 : names.Length;
        var missing = options.MissingValues.ToHashSet(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        bool missingHasDigits = options.MissingValues.Any(value => value.Any(char.IsAsciiDigit));
        int width = 0;
        for (bool more = !hasHeader || NextRow(); more; more = NextRow())
        {
            if (hasHeader && Repeats(records, names))
                continue;

            // Rows may all end in a separator. If only some do, a field may have been split and the rest shifted.
            width = width > 0 ? width : records.Count;
            if (records.Count < needed || !IsEmpty(records, from: names.Length))
                throw Ragged(records, names.Length, "the header");
            if (records.Count != width)
                throw Ragged(records, width, Invariant($"line {lines[0]}"));
            lines.Add(records.Line);
            for (int index = 0; index < columns.Length; index++)
            {
                ReadOnlySpan<char> cell = index < width ? records.Field(index) : [];
                bool isMissing = cell.IsEmpty
                    || ((missingHasDigits || !char.IsAsciiDigit(cell[0])) && missing.Contains(cell));
                columns[index].Add(isMissing ? [] : cell);
            }
        }

        return lines.Count > 0
            ? new([.. columns.Where((cells, at) => cells.Filled > 0 || names[at].Length > 0)], lines, layout.Separator)
            : throw new ArgumentException(Invariant(
                $"The file has a header on line {layout.HeaderLine}, but no rows. Give one with data in it."));
    }

    private static CsvCells[] Name(string[] names, List<int> lines, int line)
    {
        CsvCells[] columns =
            [.. names.Select((name, at) => new CsvCells(name.Length > 0 ? name : Invariant($"Column{at + 1}"), lines))];
        return columns.CountBy(cells => cells.Name).FirstOrDefault(pair => pair.Value > 1).Key is not { } twice
            ? columns
            : throw new ArgumentException(
                Invariant($"Line {line} names more than one column {CsvCells.Show(twice)}. ")
                + "Rename one, or set CsvOptions.HeaderLine if the names are on another line.");
    }

    // A lone "" is how a table of one column writes a missing value, and ``` closes a table pasted from Markdown.
    private static bool IsEmpty(CsvRecords records) =>
        records.Count == 1 ? records.Raw(0) is "" or "```" : IsEmpty(records, from: 0);

    private static bool IsEmpty(CsvRecords records, int from)
    {
        while (from < records.Count && records.Raw(from) is "" or "\"\"")
            from++;
        return from >= records.Count;
    }

    // Files that were joined end to end repeat their header.
    private static bool Repeats(CsvRecords records, string[] names)
    {
        if (names.Length == 1 || records.Count != names.Length)
            return false;
        int same = 0;
        while (same < names.Length && records.Field(same).SequenceEqual(names[same]))
            same++;
        return same == names.Length;
    }

    private static ArgumentException Ragged(CsvRecords records, int expected, string model)
    {
        // A stray quote is the likelier cause, and reading its field says so.
        for (int index = 0; index < records.Count; index++)
            _ = records.Field(index);
        return new(
            Invariant($"Line {records.Line}, which starts with {CsvCells.Show(records.Field(0))}, has {records.Count} ")
            + Invariant($"field(s), but {model} has {expected}. Put quotes around fields that hold the separator, ")
            + "list the line in CsvOptions.SkipLines if it is a note, or set CsvOptions.Separator.");
    }
}
