using System.Globalization;

namespace BootstrapStats;

/// <summary>Reads the columns of a frame. A missing value is an error, or on request NaN or null, for the core to drop and count.</summary>
/// <param name="frame">The frame.</param>
/// <param name="allowsMissing">Whether missing values were asked to be dropped.</param>
/// <param name="remedy">What to do about a missing value otherwise.</param>
internal sealed class ColumnReader(DataFrame frame, bool allowsMissing, string remedy)
{
    public bool IsText(string name) => Find(name).DataType == typeof(string) || Find(name).DataType == typeof(char);

    public double[] Numbers(string name)
    {
        Type type = Find(name).DataType;
        return Type.GetTypeCode(type) is TypeCode.Boolean or (>= TypeCode.SByte and <= TypeCode.Decimal)
            ? Read(name, value => Convert.ToDouble(value, CultureInfo.InvariantCulture), double.NaN)
            : throw new ArgumentException($"The column '{name}' holds {type.Name}, but numbers or booleans are needed. Convert it, or choose another column.");
    }

    public string?[] Texts(string name) =>
        Read<string?>(name, value => value is DateTime time ? time.ToString("O", CultureInfo.InvariantCulture) : Convert.ToString(value, CultureInfo.InvariantCulture), null);

    private T[] Read<T>(string name, Func<object, T> convert, T missing)
    {
        DataFrameColumn column = Find(name);
        var values = new T[column.Length];
        for (int row = 0; row < values.Length; row++)
        {
            object? value = column[row];
            bool isMissing = value is null || (value is double number && !double.IsFinite(number)) || (value is float single && !float.IsFinite(single));
            values[row] = !isMissing ? convert(value!) : allowsMissing ? missing : throw new ArgumentException(Invariant($"The column '{name}' is {value ?? "null"} in row {row}. {remedy}"));
        }

        return values;
    }

    private DataFrameColumn Find(string name)
    {
        ArgumentNullException.ThrowIfNull(frame);
        ArgumentNullException.ThrowIfNull(name);
        return frame.Columns.IndexOf(name) is var index and >= 0 ? frame.Columns[index] : throw new ArgumentException(
            $"The frame has no column '{name}'. Use one of: {string.Join(", ", frame.Columns.Take(30).Select(column => column.Name))}.");
    }
}
