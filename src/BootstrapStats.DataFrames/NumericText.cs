using System.Globalization;
using System.Text.RegularExpressions;

namespace BootstrapStats;

/// <summary>Finds columns of numbers that were loaded as text, which must not pass for categories.</summary>
internal static partial class NumericText
{
    /// <summary>Fewer different numbers than this may well name categories.</summary>
    private const int ManyNumbers = 10;

    private static readonly HashSet<string> MissingMarks = new(
        ["NA", "N/A", "#N/A", "NaN", "null", "None", "missing", "-", "--", ".", "?"], StringComparer.OrdinalIgnoreCase);

    /// <summary>Refuses text that is mostly numbers.</summary>
    /// <param name="column">A column of text.</param>
    /// <param name="mayBeCategory">Whether a category could stand where it is used.</param>
    public static void Refuse(DataFrameColumn column, bool mayBeCategory)
    {
        if (!(IsMostlyNumbers(column) || HasManyNumbers(column)) || (mayBeCategory && IsCodes(column)))
            return;
        string otherwise = mayBeCategory ? $" {Declare(column)}" : "";
        if (First(column, text => !Number().IsMatch(text)) is { } bad)
            throw BadCell(column, bad, otherwise);
        (long row, string cell) = First(column, text => !double.TryParse(
            text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)) ?? First(column, _ => true)!.Value;
        throw new ArgumentException(
            Invariant($"The column '{column.Name}' holds numbers as text, such as '{cell}' in row {row}. ")
            + $"Convert it to numbers.{otherwise}");
    }

    /// <summary>Identifiers may be numbers, or mix them with letters; but an "NA" among them is not one more.</summary>
    public static void RefuseGaps(DataFrameColumn column)
    {
        if (First(column, text => !text.AsSpan().ContainsAnyInRange('0', '9')) is { } bad && IsMostlyNumbers(column))
            throw BadCell(column, bad, $" {Declare(column)}");
    }

    public static string Declare(DataFrameColumn column) =>
        $"If it is a category, say so with frame.WithCategories(\"{column.Name}\").";

    private static ArgumentException BadCell(DataFrameColumn column, (long Row, string Text) cell, string otherwise) =>
        new(Invariant($"The column '{column.Name}' is mostly numbers, but row {cell.Row} holds '{cell.Text}', so it ")
            + $"was loaded as text. Correct the cell or leave it empty, and load the column as numbers.{otherwise}");

    /// <summary>No reader guesses text for plain digits, so such a column was made text to be a category.</summary>
    private static bool IsCodes(DataFrameColumn column) =>
        Cells(column).All(cell => !cell.Text.AsSpan().ContainsAnyExceptInRange('0', '9'));

    /// <summary>Marks for a missing value count on neither side, however many they are.</summary>
    private static bool IsMostlyNumbers(DataFrameColumn column) => Cells(column)
        .Sum(cell => Number().IsMatch(cell.Text) ? 1L : MissingMarks.Contains(cell.Text) ? 0 : -1) > 0;

    /// <summary>Each text counts once, so a mark that we do not know, such as \N, cannot outvote the numbers.</summary>
    private static bool HasManyNumbers(DataFrameColumn column)
    {
        string[] texts = [.. Cells(column).Select(cell => cell.Text).Distinct()];
        int numbers = texts.Count(text => Number().IsMatch(Dressing().Replace(text, "")));
        return numbers >= ManyNumbers && 2L * numbers > texts.Length;
    }

    private static (long Row, string Text)? First(DataFrameColumn column, Predicate<string> isBad) =>
        Cells(column).Where(cell => isBad(cell.Text)).Cast<(long, string)?>().FirstOrDefault();

    private static IEnumerable<(long Row, string Text)> Cells(DataFrameColumn column)
    {
        for (long row = 0; row < column.Length; row++)
        {
            if (column[row] is string text && !string.IsNullOrWhiteSpace(text))
                yield return (row, text.Trim());
        }
    }

    /// <summary>With either decimal mark, thousands separators, an exponent, a currency or a percent sign.</summary>
    [GeneratedRegex(
        @"^[-+\u2212]?(\p{Sc}\s?-?)?(([0-9]{1,3}([,.'\s][0-9]{3})+|[0-9]+)([.,][0-9]*)?|[.,][0-9]+)"
        + @"([eE][-+]?[0-9]+)?(\s?[%\p{Sc}])?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Number();

    /// <summary>What surrounds the number in (2.50), &lt;5, '12, 5.0-, 3*, 1.5s and 5 kg, but not in 3B.</summary>
    [GeneratedRegex(
        @"^[(<>~\u2264\u2265']=?\s?|([-)*]|(?<=[.,][0-9]+)\p{L}{1,3}|\s\p{L}{1,3})$", RegexOptions.ExplicitCapture)]
    private static partial Regex Dressing();
}
