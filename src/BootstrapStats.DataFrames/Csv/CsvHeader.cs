namespace BootstrapStats;

/// <summary>Refuses a guess at the header that would drop rows, take one for names, or take names for one.</summary>
internal static class CsvHeader
{
    /// <summary>The name of each column, or an empty string if it has none.</summary>
    public static string[] Names(CsvSample sample, CsvOptions options)
    {
        if (options.HeaderLine > 0 && sample.Rows.FirstOrDefault()?.Line != options.HeaderLine)
        {
            throw new ArgumentException(
                Invariant($"The file has no row on line {options.HeaderLine}. Check CsvOptions.HeaderLine."));
        }

        if (sample.Rows is [])
            throw new ArgumentException("The file is empty. Give one with a header and rows.");
        if (sample.Header < 0)
            return [.. Enumerable.Repeat("", sample.Width)];
        CsvRecord header = sample.Rows[sample.Header];
        header.Validate();
        if (options.HeaderLine is null)
        {
            RefuseDataAsNames(sample, header, options);
            RefuseDataAbove(sample, header);
            RefuseHeadings(sample, header, options);
        }

        return HasRowNames(sample, header, options) ? ["", .. header.Cells] : header.Cells;
    }

    private static void RefuseDataAsNames(CsvSample sample, CsvRecord header, CsvOptions options)
    {
        if (!sample.IsData(sample.Header))
            return;
        CsvRecord? names = sample.Rows[..sample.Header].Where(row => row.Cells.Length <= sample.Width)
            .Where(row => sample.IsOneShort(row) || !row.Cells.Any(CsvSample.IsValue)).MaxBy(row => row.Filled);
        if (names is not null)
            RefuseHeadings(sample, names, options);
        throw new ArgumentException(
            Invariant($"Line {header.Line} should name the columns, but holds values like ")
            + $"{CsvCells.Show(header.Cells.First(CsvSample.IsValue))}. "
            + Invariant($"Set CsvOptions.HeaderLine = {(names ?? header).Line} if that line names them, or ")
            + "CsvOptions.HeaderLine = 0 if none does. For one column with decimal commas, set "
            + "CsvOptions.Separator = ';'.");
    }

    // A title may give a label and its value. It does not start with a value, carry on a column of numbers, or stand
    // under names as a row does. A note may say anything, unless an earlier header shows that it is a row.
    private static void RefuseDataAbove(CsvSample sample, CsvRecord header)
    {
        HashSet<string> names = new(header.Cells.Where(cell => cell != ""), StringComparer.OrdinalIgnoreCase);
        List<CsvRecord> above = sample.Rows[..sample.Header];
        if (!above.Exists(row => names.Contains(row[0]) && names.Contains(row[1])))
            above.RemoveAll(row => row.IsNote);
        bool HasFields(CsvRecord row) => row.Filled > 1 && !row.IsProseBeside(header);
        static IEnumerable<int> Numbers(CsvRecord row) =>
            Enumerable.Range(0, row.Cells.Length).Where(column => CsvNumber.IsNumber(row[column]));
        bool IsRow(CsvRecord row, int at)
        {
            if (HasFields(row) && CsvSample.IsValue(row[0]))
                return true;
            if (above.ElementAtOrDefault(at - 1) is not { } last)
                return false;
            if (last.Cells.Any(CsvSample.IsValue))
                return at > 1 && Numbers(row).Intersect(Numbers(last)).Any();
            int shared = last.Cells.Count(names.Contains);
            return shared > 1 || (row.Reach == last.Reach && (Numbers(row).Any()
                ? shared > 0 || (HasFields(last) && row.Line + 1 == header.Line)
                : HasFields(last) && sample.ValueColumns is [] && !row.Cells.Any(CsvSample.IsValue)));
        }

        if (above.Where(IsRow).FirstOrDefault() is { } data)
        {
            throw new ArgumentException(
                Invariant($"Line {header.Line} seems to name the columns, but line {data.Line} above it looks like ")
                + Invariant($"data. Set CsvOptions.HeaderLine = {header.Line} to leave out all that is above it. If ")
                + "the names are further up, set it to their line; if there are several tables, save each by itself.");
        }

        // Only values below text tell names from data. Without them, a header that lacks a name passes for a title.
        if (above is [.., var top] && HasFields(top) && top.Line + 1 == header.Line && top.Filled == sample.Width - 1
            && sample.ValueColumns.All(column => CsvSample.IsValue(header[column])))
        {
            string option = sample.IsOneShort(top) ? "HasRowNames = true" : Invariant($"HeaderLine = {top.Line}");
            throw new ArgumentException(
                Invariant($"Line {top.Line} fills one field fewer than the next. Set CsvOptions.{option} if it names ")
                + Invariant($"the columns, or CsvOptions.HeaderLine = {header.Line} if it is a title."));
        }
    }

    // Units, and the questions and codes of a survey, have text above values, or names where the first cell is empty.
    private static void RefuseHeadings(CsvSample sample, CsvRecord header, CsvOptions options)
    {
        List<CsvRecord> body = sample.Rows.FindAll(row => row.Line > header.Line);
        bool IsIndented(CsvRecord row) => row[0] == "" && !body.Skip(2).Any(other => sample.IsMissing(other[0]))
            && row.Cells.Where((cell, at) => !sample.IsMissing(cell) && body.Count(own => own[at] == cell) == 1).Any();
        List<CsvRecord> headings =
            [.. body.TakeWhile(row => !sample.HasValues(row) && (sample.ValueCells(row) is [_, ..] || IsIndented(row)))];
        if (headings is not [var first, ..] || sample.ValueColumns is [] || first.Cells.Length < sample.Width)
            return;
        int words = sample.ValueColumns.Sum(
            column => headings.Select(row => row[column]).Distinct().Count(cell => !sample.IsMissing(cell)));
        int gaps = sample.ValueColumns.Length + header.Cells.Count(name => name == "");
        if (words + (IsIndented(first) ? gaps : 0) > 1)
        {
            throw new ArgumentException(
                Invariant($"Line {first.Line} has text like ")
                + CsvCells.Show(sample.ValueCells(first).Concat(first.Cells).First(cell => cell.Length > 0))
                + ", but none of the numbers that the rows below have. If it gives units or more of the header, set "
                + $"{options.Skipping(headings.SelectMany(row => row.Lines))}. "
                + Invariant($"If line {headings[^1].Line} names the columns, set CsvOptions.HeaderLine = ")
                + Invariant($"{headings[^1].Line}; if it is data, set CsvOptions.HeaderLine = {header.Line}."));
        }
    }

    // A field too many in every row may also be a number or a text that was split at its comma.
    private static bool HasRowNames(CsvSample sample, CsvRecord header, CsvOptions options)
    {
        if (!sample.LacksFirstName || options.HasRowNames)
            return sample.LacksFirstName;
        if (sample.Body.Exists(row => row.Cells.Length == header.Cells.Length && sample.HasValues(row)))
            return false;
        List<CsvRecord> rows = sample.Body.FindAll(row => row.Cells.Length == sample.Width);
        bool hasPoints = rows.Exists(row => row.Cells.Any(cell => cell.Contains('.') && CsvNumber.IsNumber(cell)));
        bool IsSplit(CsvRecord row, string pair) => row.Quoted == 0 && (pair.Contains('"') || row.IsProseBeside(header)
            || (hasPoints ? CsvNumber.Parse(pair, '.') is not null : CsvNumber.IsNumber(pair)));
        if (rows.DistinctBy(row => row[0]).Count() == rows.Count && !Enumerable.Range(1, sample.Width - 1).Any(
            at => sample.Separator == ',' && rows.TrueForAll(row => IsSplit(row, $"{row[at - 1]},{row[at]}"))))
        {
            return true;
        }

        throw new ArgumentException(
            Invariant($"Line {rows[0].Line} has {sample.Width} fields, but the header on line {header.Line} has ")
            + Invariant($"{header.Cells.Length}. If each row starts with its name, set CsvOptions.HasRowNames = true. ")
            + "For one column with decimal commas, set CsvOptions.Separator = ';'. Otherwise add the missing name, or "
            + "put quotes around fields that hold the separator.");
    }
}
