namespace BootstrapStats;

/// <summary>Finds the separator under which the first rows of a file make a table.</summary>
internal static class CsvSeparators
{
    public static CsvSample Choose(Func<char, CsvSample> sample)
    {
        // Commas come last, to lose a tie, since they also occur in numbers and prose.
        CsvSample[] candidates = [.. "\t;|,".Select(sample)];
        CsvSample best = candidates.Where(own => own.Agreement > 0)
            .MaxBy(own => (own.Agreement, own.Rows.Sum(row => row.Quoted))) ?? candidates[^1];
        if (best.Rows is [])
            return best;
        if (sample(' ') is { Agreement: > 0 } spaced && IsTable(spaced, best))
            return spaced;
        if (best is { Separator: ',', Header: >= 0 })
            RefuseSplitDecimals(candidates[1], best.Rows[best.Header].Line);
        return best;
    }

    // Spaces also occur in text, so they separate only names in quotes, or names above several columns of values.
    private static bool IsTable(CsvSample spaced, CsvSample rival)
    {
        CsvRecord top = spaced.Rows[Math.Max(0, spaced.Header)];
        static bool IsQuoted(CsvRecord row) => row is { Quoted: > 0, Cells.Length: > 1 }
            && row.Quoted + row.Cells.Count(CsvNumber.IsNumber) >= row.Cells.Length;
        if (IsQuoted(spaced.Rows[0]) || IsQuoted(top)
            || (top.IsAllQuoted && spaced.LacksFirstName && spaced.Body.TrueForAll(row => row.Quoted > 0)))
        {
            return true;
        }

        // A comma may be a decimal mark, and a first row of values may follow names that did not fit.
        bool rivalHasNames = !rival.Rows[Math.Max(0, rival.Header)].Cells.Any(CsvNumber.IsNumber);
        if (spaced.ValueColumns.Length < 2 || spaced.Agreement < rival.Agreement
            || (rival.Agreement > 0 && (rivalHasNames || rival.Separator != ','))
            || (spaced.Header > 0 && top.Cells.Any(CsvSample.IsValue) && !spaced.Rows[spaced.Header - 1].IsNote))
        {
            return false;
        }

        // Words that read as a phrase, such as "Annual revenue", are the name of one column.
        List<CsvRecord> body = spaced.Body.FindAll(spaced.HasValues);
        bool isPhrase = top.Cells is [[>= 'A' and <= 'Z', _, ..], [not (>= 'A' and <= 'Z'), ..]];
        bool isSeveral = top.Cells.Length > 1 ? !isPhrase : IsNumbered(body);
        if (!body.TrueForAll(row => CsvSample.IsValue(row.Text.Trim())))
            return isSeveral;

        // Each line is also one value, as 1 200 is. A table may lack the end of its last row, or leave a gap for it.
        bool mayBeTable = isSeveral && body is [_, ..] && spaced.ValueColumns.Length == spaced.Width
            && body.SkipLast(1).All(row => row.Cells.Length == spaced.Width || row.Text.EndsWith(' '));
        return !mayBeTable ? false : throw new ArgumentException(
            Invariant($"Line {body[0].Line} has {CsvCells.Show(body[0].Text)}, which may be one number or several. ")
            + "Set CsvOptions.Separator = ' ' for several columns, or CsvOptions.Separator = ';' for one.");
    }

    // R numbers its rows from 1, and pandas from 0.
    private static bool IsNumbered(List<CsvRecord> rows) => rows is [{ Cells: ["0" or "1", ..] } first, _, _, ..]
        && rows.Select(row => row[0]).SequenceEqual(
            Enumerable.Range(first[0] == "0" ? 0 : 1, rows.Count).Select(number => Invariant($"{number}")));

    // A comma with a space after it in the header alone, as in "Revenue, EUR" above 12,5, may be part of one name.
    private static void RefuseSplitDecimals(CsvSample whole, int headerLine)
    {
        if (whole.Rows.FindAll(row => row.Line >= headerLine && !whole.IsMissing(row[0]))
                is [{ Cells: [var name] }, .. var body]
            && name.Contains(", ", StringComparison.Ordinal) && body.Find(row => row[0].Contains(',')) is { } split
            && body.TrueForAll(row => CsvNumber.Parse(row[0], ',') is not null))
        {
            throw new ArgumentException(
                Invariant($"Line {split.Line} has {CsvCells.Show(split[0])}, which may be one number under the name ")
                + Invariant($"{CsvCells.Show(name)} on line {headerLine}. Set CsvOptions.Separator = ';' for one ")
                + "column with decimal commas, or CsvOptions.Separator = ',' for two columns.");
        }
    }
}
