using System.Text.RegularExpressions;

namespace BootstrapStats;

/// <summary>Refuses totals, which would pass for one huge observation, and footnotes as wide as the table.</summary>
internal static partial class CsvTotals
{
    public static void Refuse(DataFrameColumn[] columns, CsvTable table, CsvOptions options)
    {
        ArgumentException Refusal(string kind, IEnumerable<int> lines) => new(
            Invariant($"Line {lines.First()} looks like {kind}. Set {options.Skipping(lines)}, or ")
            + "CsvOptions.KeepTotalRows = true if it is data.");

        DoubleDataFrameColumn[] numbers = [.. columns.OfType<DoubleDataFrameColumn>()];
        if (numbers.Length > 0 && (Labelled(columns, numbers) ?? Unlabelled(columns, numbers)) is { } first)
        {
            // With the first one gone, the other summaries would no longer be noticed.
            StringDataFrameColumn? labels = columns.OfType<StringDataFrameColumn>()
                .FirstOrDefault(column => TotalLabel().IsMatch(column[first] ?? ""));
            IEnumerable<int> summaries = table.Lines.Where((_, row) => row == first || (row > first
                && labels?[row] is { } label && (TotalLabel().IsMatch(label) || SummaryLabel().IsMatch(label))));
            throw Refusal("a total or summary of the other rows", summaries.Concat(table.Footnotes));
        }

        if (table.Footnotes.Count > 0)
            throw Refusal("a footnote", table.Footnotes);
    }

    // "Total" may be a category like any other, so it must add up, or be the only one and open or close the table.
    private static int? Labelled(DataFrameColumn[] columns, DoubleDataFrameColumn[] numbers)
    {
        foreach (StringDataFrameColumn labels in columns.OfType<StringDataFrameColumn>())
        {
            List<int> found = [];
            int count = (int)labels.Length;
            for (int row = 0; row < count; row++)
            {
                if (labels[row] is not { } label || !TotalLabel().IsMatch(label))
                    continue;
                if (numbers.Any(column => Terms(column, found is [.., var last] ? last + 1 : 0, row, row) > 1))
                    return row;
                found.Add(row);
            }

            // Below it may come other summaries, and notes with no numbers.
            HashSet<string> seen = [];
            bool IsFooter(int row) => numbers.All(column => column[row] is null)
                || (labels[row] is { } label && seen.Add(label)
                    && (TotalLabel().IsMatch(label) || SummaryLabel().IsMatch(label)));
            if (found is [> 1 and var first, ..] && Enumerable.Range(first, count - first).All(IsFooter))
                return first;
            if (found is [0] && count > 2)
                return 0;
        }

        return null;
    }

    // A few small counts can add up by chance.
    private static int? Unlabelled(DataFrameColumn[] columns, DoubleDataFrameColumn[] numbers)
    {
        int last = (int)columns[0].Length - 1;
        while (last > 0 && numbers.All(column => column[last] is null))
            last--;
        bool AddsUp(int row, int start, int end)
        {
            int[] terms = [.. numbers.Select(column => Terms(column, start, end, row)).Where(count => count >= 3)];
            bool hasGap = columns.Any(column => column.NullCount == 1 && column[row] is null);
            return terms.Length > (hasGap ? 0 : 1) || terms.Any(count => count >= 8);
        }

        return AddsUp(last, 0, last) ? last : AddsUp(0, 1, last + 1) ? 0 : null;
    }

    /// <summary>How many positive values of a range add up to a row; 0 if they do not, or if any is negative.</summary>
    private static int Terms(DoubleDataFrameColumn column, int start, int end, int row)
    {
        if (column[row] is not { } total || !double.IsFinite(total))
            return 0;
        (double sum, int terms, double tolerance) = (0, 0, 1e-6 * total);
        for (int other = start; other < end; other++)
        {
            double value = column[other] ?? 0;
            (sum, terms) = (sum + value, terms + (value > 0 ? 1 : 0));
            if (value < 0 || sum > total + tolerance)
                return 0;
        }

        return sum >= total - tolerance ? terms : 0;
    }

    [GeneratedRegex(
        @"^((grand |sub-? ?)?(totals?|totale|totaal)( \(.*\))?"
        + "|sum|summe|suma|gesamt|average|mean|median|合计|合計|итого):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalLabel();

    [GeneratedRegex(
        @"^(s\.?d\.?|s\.?e\.?m?|std?\.? ?dev\.?|standard (deviation|error)"
        + "|variance|min(imum)?|max(imum)?|count|n):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummaryLabel();
}
