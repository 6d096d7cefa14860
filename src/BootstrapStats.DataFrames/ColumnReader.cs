using System.Collections;
using System.Globalization;

namespace BootstrapStats;

/// <summary>
/// Reads the columns of a frame. A missing value is an error, or on request NaN or null, for the core to drop and
/// count.
/// </summary>
/// <param name="frame">The frame.</param>
/// <param name="allowsMissing">Whether missing values were asked to be dropped.</param>
/// <param name="remedy">What to do about a missing value otherwise.</param>
internal sealed class ColumnReader(DataFrame frame, bool allowsMissing, string remedy)
{
    /// <summary>From these on, neighbouring whole numbers share one value.</summary>
    private const double InexactFloat = 1 << 24, InexactDouble = 1L << 53;

    /// <summary>Says whether infinity is a value, as it is for a statistic of ranks. It is asked if there is any.</summary>
    public Lazy<bool> RanksInfinity { get; init; } = new(false);

    public double[] Numbers(string name) => Numbers(ColumnNames.Find(frame, name), mayBeCategory: false);

    /// <summary>Numbers, or the labels of a category.</summary>
    public IEnumerable Predictor(string name)
    {
        DataFrameColumn column = ColumnNames.Find(frame, name);
        if (column is CategoryColumn)
            return CategoryColumn.Levels(name, Texts(column));
        if (!IsText(column))
            return Numbers(column, mayBeCategory: true);
        NumericText.Refuse(column, mayBeCategory: true);

        // A factor, since a column with nothing but nulls would pass for numbers.
        (string Name, IEnumerable Values) factor = Factor.Of(name, Texts(column));
        return factor.Values;
    }

    public string?[] Labels(string name)
    {
        DataFrameColumn column = ColumnNames.Find(frame, name);
        if (IsText(column) && column is not CategoryColumn)
            NumericText.RefuseGaps(column);
        if (column is PrimitiveDataFrameColumn<double> numbers)
            RefuseShortened(numbers);
        return Texts(column);
    }

    /// <summary>Equal values get the same text, as 1.0m and 1.00m do.</summary>
    public string?[] Texts(DataFrameColumn column)
    {
        if (column is RespelledColumn respelled)
            throw respelled.NotLabels();
        Dictionary<object, string> known = [];
        return [.. LabelText.Unify(Read<object?>(column, (value, _) => value, null)).Select((value, row) =>
            value is null or string ? (string?)value
            : known.TryGetValue(value, out string? text) ? text
            : known[value] = Text(column, value, row))];
    }

    private static bool IsText(DataFrameColumn column) =>
        column.DataType == typeof(string) || column.DataType == typeof(char);

    /// <summary>A spreadsheet saves an identifier of twelve digits or more as 1.23457E+11.</summary>
    private static void RefuseShortened(PrimitiveDataFrameColumn<double> column)
    {
        static bool Fits(double value, string format) =>
            double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == value;
        IEnumerable<double> large = column.OfType<double>().Where(value => value is >= 1e11 and < InexactDouble);
        if (large.All(value => Fits(value, "G6"))
            && large.FirstOrDefault(value => !Fits(value, "G4")) is var cut and > 0)
        {
            throw new ArgumentException(
                Invariant($"The column '{column.Name}' holds long numbers with only six digits, such as {cut:G6}, as ")
                + "when a spreadsheet has shortened identifiers, so different labels may have become one. Export them "
                + $"again as text. {NumericText.Declare(column)}");
        }
    }

    private static string Text(DataFrameColumn column, object value, int row) => value switch
    {
        float number when Math.Abs(number) >= InexactFloat => throw Inexact(column, number, row, "float"),
        double number when Math.Abs(number) >= InexactDouble => throw Inexact(column, number, row, "double"),
        DateTime time => time.ToString("O", CultureInfo.InvariantCulture),
        IConvertible or IFormattable => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        _ => throw new ArgumentException(
            $"The column '{column.Name}' holds {column.DataType.Name}, which cannot label a row. "
            + "Choose a column of text, numbers, booleans or dates."),
    };

    private static ArgumentException Inexact(DataFrameColumn column, double value, int row, string type) => new(
        Invariant($"The column '{column.Name}' holds {value:F0} in row {row} as a {type}, which is too large to be ")
        + "exact, so different labels may have become one. Load the column as long or string, as CsvFile.Read does.");

    private double[] Numbers(DataFrameColumn column, bool mayBeCategory)
    {
        if (Type.GetTypeCode(column.DataType) is TypeCode.Boolean or (>= TypeCode.SByte and <= TypeCode.Decimal))
        {
            return Read(
                column, (value, _) => Convert.ToDouble(value, CultureInfo.InvariantCulture), double.NaN, RanksInfinity);
        }

        if (column is CategoryColumn)
        {
            throw new ArgumentException(
                $"The column '{column.Name}' was declared a category, but numbers or booleans are needed. "
                + "Leave it out of WithCategories, or choose another column.");
        }

        if (IsText(column))
            NumericText.Refuse(column, mayBeCategory);
        throw new ArgumentException(
            $"The column '{column.Name}' holds {column.DataType.Name}, but numbers or booleans are needed. "
            + $"Convert it, or choose another column.{(mayBeCategory ? " " + NumericText.Declare(column) : "")}");
    }

    private T[] Read<T>(DataFrameColumn column, Func<object, int, T> convert, T missing, Lazy<bool>? takesInfinity = null)
    {
        var values = new T[column.Length];
        for (int row = 0; row < values.Length; row++)
        {
            object? value = column[row];
            bool isBlank = value is string text && string.IsNullOrWhiteSpace(text);
            double number = value as double? ?? value as float? ?? 0;
            bool isMissing = value is null || isBlank || double.IsNaN(number)
                || (double.IsInfinity(number) && takesInfinity?.Value != true);
            values[row] = !isMissing ? convert(value!, row)
                : allowsMissing ? missing
                : throw new ArgumentException(Invariant(
                    $"The column '{column.Name}' is {(isBlank ? "blank" : value ?? "null")} in row {row}. {remedy}"));
        }

        return values;
    }
}
