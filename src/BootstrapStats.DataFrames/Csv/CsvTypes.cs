namespace BootstrapStats;

/// <summary>Gives each column the type that fits all its cells.</summary>
internal static class CsvTypes
{
    private const int SharedTexts = 1 << 16;

    public static DataFrameColumn[] Convert(CsvTable table, CsvOptions options)
    {
        CsvCells[] all = table.Columns;
        HashSet<string> texts = TextColumns(all, options);
        var columns = new DataFrameColumn[all.Length];
        List<(int Index, CsvNumbers Point, CsvNumbers Comma)> undecided = [];
        HashSet<char> marks = [];
        bool onlyCodesShowMark = true;
        for (int index = 0; index < columns.Length; index++)
        {
            CsvCells cells = all[index];
            if (texts.Contains(cells.Name))
            {
                columns[index] = Text(cells);
                continue;
            }

            CsvNumbers? point = options.DecimalMark == ',' ? null : CsvNumbers.Read(cells, '.');
            CsvNumbers? comma =
                options.DecimalMark == '.' || point is { MarkedRow: < 0 } ? null : CsvNumbers.Read(cells, ',');
            if (point is not null && comma is not null)
            {
                undecided.Add((index, point, comma));
            }
            else if ((point ?? comma) is { } numbers)
            {
                columns[index] = Numbers(cells, numbers);
                if (numbers.MarkedRow >= 0)
                {
                    marks.Add(point is null ? ',' : '.');
                    onlyCodesShowMark = onlyCodesShowMark && CsvNumbers.MayBeCodes(cells);
                }
            }
            else
            {
                columns[index] = Other(cells, options);
            }
        }

        foreach ((int index, CsvNumbers point, CsvNumbers comma) in undecided)
        {
            CsvCells cells = all[index];
            int row = point.MarkedRow;
            (double byPoint, double byComma) = (point.Values[row], comma.Values[row]);
            bool hasPoint = Math.Abs(byPoint) < Math.Abs(byComma);
            char mark = Decide(marks, table.Separator, hasPoint, onlyCodesShowMark)
                ?? throw cells.Fault(
                    row, Invariant($"which is {byPoint} if the decimal mark is '.' and {byComma} if it is ','. ")
                    + "Set CsvOptions.DecimalMark = '.' or CsvOptions.DecimalMark = ','.");
            columns[index] = Numbers(cells, mark == '.' ? point : comma);
        }

        return columns;
    }

    // Other columns settle 1.234 and 1,234. To make thousands of it, they must be numbers beyond doubt and keep to the
    // custom of the separator.
    private static char? Decide(HashSet<char> marks, char separator, bool hasPoint, bool onlyCodesShowMark) =>
        (marks.Contains('.'), marks.Contains(','), separator, hasPoint) switch
        {
            (true, false, ';', false) or (false, true, ',', true) => null,
            (false, true, _, true) when onlyCodesShowMark => null,
            (true, false, _, _) or (false, false, ',', true) => '.',
            (false, true, _, _) => ',',
            _ => null,
        };

    private static HashSet<string> TextColumns(CsvCells[] columns, CsvOptions options)
    {
        var texts = options.TextColumns.Select(name => name.Trim()).ToHashSet(StringComparer.OrdinalIgnoreCase);
        IEnumerable<string> names = columns.Select(cells => cells.Name);
        return texts.Except(names, texts.Comparer).FirstOrDefault() is not { } unknown ? texts
            : throw new ArgumentException(
                $"CsvOptions.TextColumns has '{unknown}', but the file has no such column. "
                + $"Use one of: {string.Join(", ", names.Take(30))}.");
    }

    private static DataFrameColumn Numbers(CsvCells cells, CsvNumbers numbers)
    {
        if (numbers.AreCodes)
            return Text(cells);
        IEnumerable<double?> values = numbers.Values.Select(value => double.IsNaN(value) ? (double?)null : value);
        return numbers.Respelling(cells) is { } spellings ? new RespelledColumn(cells.Name, values, spellings)
            : cells.Filled == cells.Count ? new DoubleDataFrameColumn(cells.Name, numbers.Values)
            : new DoubleDataFrameColumn(cells.Name, values);
    }

    private static DataFrameColumn Other(CsvCells cells, CsvOptions options)
    {
        if (cells.Filled == 0)
            return new DoubleDataFrameColumn(cells.Name, new double?[cells.Count]);
        if (Booleans(cells) is { } booleans)
            return new BooleanDataFrameColumn(cells.Name, booleans);
        if (CsvDates.Read(cells, options) is { } dates)
            return new DateTimeDataFrameColumn(cells.Name, dates);
        CsvNumbers.RefuseAsText(cells, options);
        return Text(cells);
    }

    private static bool?[]? Booleans(CsvCells cells)
    {
        bool?[]? values = null;
        for (CsvCells.Cursor cell = cells.Start(); cell.Next();)
        {
            if (!bool.TryParse(cell.Text, out bool value))
                return null;
            (values ??= new bool?[cells.Count])[cell.Row] = value;
        }

        return values;
    }

    private static StringDataFrameColumn Text(CsvCells cells)
    {
        var values = new string?[cells.Count];
        var byHash = new Dictionary<int, string>();
        for (CsvCells.Cursor cell = cells.Start(); cell.Next();)
        {
            int hash = string.GetHashCode(cell.Text);
            if (!byHash.TryGetValue(hash, out string? text) || !cell.Text.SequenceEqual(text))
            {
                text = cell.Text.ToString();
                if (byHash.Count < SharedTexts)
                    byHash[hash] = text;
            }

            values[cell.Row] = text;
        }

        return new(cells.Name, values);
    }
}
