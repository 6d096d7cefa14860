using System.Globalization;

namespace BootstrapStats;

/// <summary>A whole column read as numbers, under one decimal mark.</summary>
/// <param name="Values">The numbers, with NaN where a cell is missing.</param>
/// <param name="MarkedRow">The first row with a point or a comma, or -1 if the mark makes no difference.</param>
/// <param name="AreCodes">Whether they are identifiers, which would lose digits as doubles.</param>
internal sealed record CsvNumbers(double[] Values, int MarkedRow, bool AreCodes)
{
    private const int LargestAnswerCode = 20;

    public static CsvNumbers? Read(CsvCells cells, char mark)
    {
        double[]? values = null;
        (int marked, int first, bool allWhole, bool anyCode, string unit) = (-1, -1, true, false, "");
        for (CsvCells.Cursor cell = cells.Start(); cell.Next();)
        {
            if (CsvNumber.Parse(cell.Text, mark) is not { } number)
                return null;
            if (values is null)
            {
                (values, first, unit) = (new double[cells.Count], cell.Row, number.Unit);
                Array.Fill(values, double.NaN);
            }
            else if (number.Unit != unit)
            {
                // Whole numbers before differing words, such as "1 day" and "2 weeks", are labels.
                return allWhole && number.IsWhole && (unit + number.Unit).All(char.IsLetter) ? null : throw cells.Fault(
                    cell.Row, $"but {cells.Describe(first)}. Give them one unit, {cells.OrText}");
            }

            values[cell.Row] = number.Value;
            (allWhole, anyCode) = (allWhole && number.IsWhole, anyCode || number.IsCode);
            if (marked < 0 && cell.Text.ContainsAny(".,\uFF0E\uFF0C"))
                marked = cell.Row;
        }

        return values is null ? null : new(values, marked, allWhole && anyCode);
    }

    /// <summary>Two cells that are one number but may be two labels, such as 3.1 and 3.10, or null.</summary>
    public string? Respelling(CsvCells cells)
    {
        // 1 and 1.0 are the same even as versions, and tools write either.
        static int Spelling(ReadOnlySpan<char> text) =>
            string.GetHashCode(text.TrimEnd('0') is [.. var whole, '.' or ','] ? whole : text);

        // One of the two must have more than it needs: a plus, a leading or trailing zero, an exponent or the like.
        static bool IsShortest(ReadOnlySpan<char> text) =>
            text.Length <= 16 && !text.ContainsAnyExceptInRange('-', '9')
            && text.TrimStart('-') is ("0" or [>= '1' and <= '9', ..] or ['0', '.', ..])
            && text.Count('.') is var points && (points == 0 || (points == 1 && text[^1] > '0'));

        Dictionary<double, (int Row, int Spelling)> padded = [];
        for (CsvCells.Cursor cell = cells.Start(); cell.Next();)
        {
            if (!IsShortest(cell.Text))
                padded.TryAdd(Values[cell.Row], (cell.Row, Spelling(cell.Text)));
        }

        for (CsvCells.Cursor cell = cells.Start(); padded.Count > 0 && cell.Next();)
        {
            if (padded.TryGetValue(Values[cell.Row], out var other) && other.Spelling != Spelling(cell.Text))
                return $"{cells.Describe(cell.Row)} and {cells.Describe(other.Row)}";
        }

        return null;
    }

    /// <summary>Whether each cell with a mark could also be two answers to a question (1,3) or an IP address.</summary>
    public static bool MayBeCodes(CsvCells cells)
    {
        static bool IsAnswer(string part) =>
            part is not ['0', ..] && byte.TryParse(part, CultureInfo.InvariantCulture, out byte code)
            && code <= LargestAnswerCode;
        static bool IsOctet(string part) => byte.TryParse(part, CultureInfo.InvariantCulture, out _);

        for (CsvCells.Cursor cell = cells.Start(); cell.Next();)
        {
            if (!cell.Text.ContainsAnyExceptInRange('0', '9'))
                continue;
            string text = cell.Text.ToString();
            bool areAnswers = text.Split(',') is [var one, var two] && one != two && IsAnswer(one) && IsAnswer(two);
            if (!areAnswers && !(text.Split('.') is { Length: 4 } parts && parts.All(IsOctet)))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Refuses numbers that would pass for categories. Plain ones among text are left for whoever uses the column
    /// to refuse, so that a column nobody needs does not stop the file.
    /// </summary>
    public static void RefuseAsText(CsvCells cells, CsvOptions options)
    {
        char? mark = options.DecimalMark;
        (int numbers, int others, int firstOther, int notPoint, int notComma) = (0, 0, -1, -1, -1);
        bool allPlain = true;
        string? unit = null;
        for (CsvCells.Cursor cell = cells.Start(); cell.Next() && 2L * others < cells.Filled;)
        {
            (CsvNumber? point, CsvNumber? comma) = (CsvNumber.Parse(cell.Text, '.'), CsvNumber.Parse(cell.Text, ','));
            unit ??= (point ?? comma)?.Unit;
            if ((point ?? comma) is not { } number
                || (number.Unit != unit && number.IsWhole && number.Unit.Any(char.IsLetter)))
            {
                firstOther = others++ == 0 ? cell.Row : firstOther;
                continue;
            }

            numbers++;
            notPoint = notPoint < 0 && point is null ? cell.Row : notPoint;
            notComma = notComma < 0 && comma is null ? cell.Row : notComma;
            allPlain = allPlain && double.TryParse(cell.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        }

        if (others == 0 && mark is not null && (mark == '.' ? notPoint : notComma) is var row and >= 0)
            throw cells.Fault(row, $"but CsvOptions.DecimalMark is '{mark}'. Correct one of them, {cells.OrText}");
        if (others == 0 && notPoint >= 0 && notComma >= 0)
            throw cells.Fault(notPoint, $"but {cells.Describe(notComma)}. Use one decimal mark, {cells.OrText}");
        if (others > 0 && 2L * numbers > cells.Filled && !allPlain)
        {
            throw cells.Fault(firstOther, "among numbers. Correct it, add it to CsvOptions.MissingValues, set "
                + $"{options.Skipping([cells.Line(firstOther)])} if the line is a note, {cells.OrText}");
        }
    }
}
