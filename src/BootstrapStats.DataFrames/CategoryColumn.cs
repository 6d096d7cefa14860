using System.Collections;
using System.Globalization;

namespace BootstrapStats;

/// <summary>Text that was declared a category. Its copies are too, so a filtered or sorted frame remembers.</summary>
internal sealed class CategoryColumn(string name, IEnumerable<string?> labels) : StringDataFrameColumn(name, labels)
{
    /// <summary>Labels as a predictor. If all are numbers, 2 comes before 10.</summary>
    public static IEnumerable Levels(string name, string?[] labels)
    {
        Dictionary<string, NumberLabel> numbers = [];
        foreach (string label in labels.OfType<string>().Distinct())
        {
            if (!double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
                return labels;
            numbers[label] = new(value, label);
        }

        (string Name, IEnumerable Values) factor =
            Factor.Of(name, labels.Select(label => label is null ? null : numbers[label]));
        return factor.Values;
    }

    protected override DataFrameColumn CloneImplementation(
        DataFrameColumn mapIndices, bool invertMapIndices = false, long numberOfNullsToAppend = 0) =>
        Declared(base.CloneImplementation(mapIndices, invertMapIndices, numberOfNullsToAppend));

    protected override DataFrameColumn CloneImplementation(long numberOfNullsToAppend = 0) =>
        Declared(base.CloneImplementation(numberOfNullsToAppend));

    private static CategoryColumn Declared(DataFrameColumn copy) => new(copy.Name, (StringDataFrameColumn)copy);

    private sealed record NumberLabel(double Value, string Text) : IComparable
    {
        public int CompareTo(object? obj) => obj is not NumberLabel other ? 1
            : Value.Equals(other.Value) ? string.CompareOrdinal(Text, other.Text)
            : Value.CompareTo(other.Value);

        public override string ToString() => Text;
    }
}
