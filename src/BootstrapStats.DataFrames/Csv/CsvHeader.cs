namespace BootstrapStats;

/// <summary>Refuses a guess at the header that would drop rows, take one for names, or take names for one.</summary>
internal static class CsvHeader
{
    /// <summary>So many rows above the header are data, even with no names of their own.</summary>
    private const int ManyRows = 7;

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
            CsvRecord? open = sample.Rows.Take(sample.Header + 1)
                .FirstOrDefault(row => row.RowsWithin(sample.Separator, sample.Width, firstLine: 1) > 1);
            if (open is not null && options.HasQuotedFields is null)
                throw open.MayFuseRows(options.Skipping([open.Line]));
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

    // Titles and settings ("Channels,2") start with a label. They are data if they make a table: names above a column
    // of values, or above more than pairs. The more those names are like the header's, the fewer rows it takes.
    private static void RefuseDataAbove(CsvSample sample, CsvRecord header)
    {
        HashSet<string> names = new(header.Cells.Where(cell => cell != ""), StringComparer.OrdinalIgnoreCase);

        // An earlier table may have another separator.
        List<CsvRecord> above = sample.Rows[..sample.Header].ConvertAll(row => row.Cells.Length > 1 ? row
            : row with { Cells = [.. row.Text.Split(',', ';', '\t', '|').Select(cell => cell.Trim(' ', '"'))] });
        bool IsPlain(CsvRecord row) => !row.IsNote && !row.IsProseBeside(header);
        bool HasFields(CsvRecord row) => row.Filled > 1 && IsPlain(row);
        CsvRecord? FirstRowUnder(CsvRecord top, int at)
        {
            int shared = top.Cells.Any(CsvSample.IsValue) ? -1 : top.Cells.Count(names.Contains);
            bool opensBlock = at == 0 || above[at - 1].Line + 1 < top.Line || above[at - 1].Reach != top.Reach;
            int needed = shared == top.Filled ? 1 : shared >= 0 && opensBlock && IsPlain(top) ? 2 : ManyRows;
            List<CsvRecord> rows = [.. above.Skip(at + 1).Where(row => row.Reach <= top.Reach && IsPlain(row))];
            bool HoldsValues(int column) =>
                rows.Select(row => row[column]).Where(cell => !sample.IsMissing(cell)).ToList() is var cells
                && cells.Count >= needed
                && 8 * Math.Max(cells.Count(CsvNumber.IsNumber), cells.Count(CsvDates.IsDate)) >= 7 * cells.Count;
            bool isTable = shared > 1 || rows.Count(row => row.Filled > 2) >= needed
                || Enumerable.Range(0, top.Reach).Any(HoldsValues);
            return isTable ? rows.FirstOrDefault() : null;
        }

        if ((above.Find(row => HasFields(row) && CsvSample.IsValue(row[0]))
            ?? above.Select(FirstRowUnder).FirstOrDefault(row => row is not null)) is { } data)
        {
            throw new ArgumentException(
                Invariant($"Line {header.Line} seems to name the columns, but line {data.Line} above it looks like ")
                + Invariant($"data. Set CsvOptions.HeaderLine = {header.Line} to leave out all that is above it. If ")
                + "the names are further up, set it to their line; if there are several tables, save each by itself.");
        }

        // Only values below text tell names from data. Without them, a header that lacks a name passes for a title.
        if (above is [.., var top] && HasFields(top) && top.Line + 1 == header.Line && top.Filled == sample.Width - 1
            && !top.Cells.Any(CsvSample.IsValue) && sample.ValueColumns.All(at => CsvSample.IsValue(header[at])))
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

    // R writes this shape with spaces or tabs, or in quotes. Elsewhere a lost name or a split field is as likely.
    private static bool HasRowNames(CsvSample sample, CsvRecord header, CsvOptions options)
    {
        if (!sample.LacksFirstName || options.HasRowNames)
            return sample.LacksFirstName;
        if (sample.Body.Exists(row => row.Cells.Length == header.Cells.Length && sample.HasValues(row)))
            return false;
        List<CsvRecord> rows = sample.Body.FindAll(row => row.Cells.Length == sample.Width);
        bool isLikeR = sample.Separator == '\t'
            || (header.IsAllQuoted ? rows.TrueForAll(row => row.Text is ['"', ..]) : sample.Separator == ' ');
        if (isLikeR && rows.DistinctBy(row => row[0]).Count() == rows.Count)
            return true;
        throw new ArgumentException(
            Invariant($"Line {rows[0].Line} has {sample.Width} fields, but the header on line {header.Line} has ")
            + Invariant($"{header.Cells.Length}. If each row starts with its name, set CsvOptions.HasRowNames = true. ")
            + "For one column with decimal commas, set CsvOptions.Separator = ';'. Otherwise add the missing name, or "
            + "put quotes around fields that hold the separator.");
    }
}
