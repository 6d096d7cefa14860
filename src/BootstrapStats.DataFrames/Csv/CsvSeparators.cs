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

    // Spaces also occur in text, so they separate only names in quotes, or names above columns of values.
    private static bool IsTable(CsvSample spaced, CsvSample rival)
    {
        CsvRecord top = spaced.Rows[Math.Max(0, spaced.Header)];
        if (new[] { spaced.Rows[0], top }.Any(row => row.Quoted > 1 && row.Quoted == row.Cells.Length))
            return true;
        if (top is { Cells.Length: 1, Quoted: 1 } && spaced.Body.TrueForAll(row => row.Quoted > 0))
            return spaced.LacksFirstName;
        bool rivalHasNames = !rival.Rows[Math.Max(0, rival.Header)].Cells.Any(CsvNumber.IsNumber);
        if (spaced.Agreement < rival.Agreement || (rival.Agreement > 0 && rivalHasNames))
            return false;

        // "Product name" above "iPhone 12" is one column, and "product price" is two.
        List<CsvRecord> body = spaced.Body.FindAll(spaced.HasValues);
        bool allFit = body.TrueForAll(row => row.Cells.Length == spaced.Width);
        bool allValues = spaced.ValueColumns.Length == spaced.Width;
        bool isNamed = (top.Cells.Length == spaced.Width || spaced.LacksFirstName)
            && !(spaced.Header > 0 && spaced.IsData(spaced.Header));
        bool isOneName = top.Cells is [_] or [[>= 'A' and <= 'Z', _, ..], [>= 'a' and <= 'z', _, ..], ..];
        if (body is [] || !(allValues || (isNamed && (spaced.ValueColumns.Length > 1 || (allFit && !isOneName)))))
            return false;

        // Each line may also be a single value: 31 Jan 2024, 5 kg or 1 200. R numbers its rows from 1.
        string[] lines = [.. body.Select(row => string.Join(' ', row.Pieces[0]).Trim())];
        if (!lines.All(CsvSample.IsValue) || lines.DistinctBy(line => CsvNumber.Parse(line)?.Unit).Count() > 1)
            return true;
        bool mayNameSeveral = !isNamed ? spaced.Rows[0] is { IsNote: true, Reach: > 2 }
            : top.Cells.Length > 1 || body is [{ Cells: ["1", ..] }, { Cells: ["2", ..] }, { Cells: ["3", ..] }, ..];
        return !(allFit && allValues && mayNameSeveral) ? false : throw new ArgumentException(
            Invariant($"Line {body[0].Line} has {CsvCells.Show(lines[0])}, which may be one number or several. Set ")
            + "CsvOptions.Separator = ' ' for several columns, or CsvOptions.Separator = ';' for one.");
    }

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
