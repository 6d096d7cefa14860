namespace BootstrapStats;

/// <summary>
/// Numbers from a file that writes one of them in two ways, such as 3.1 and 3.10. As labels the two would become one,
/// so the column remembers, and so do its filtered and sorted copies.
/// </summary>
/// <param name="name">The name of the column.</param>
/// <param name="values">The numbers.</param>
/// <param name="spellings">The two cells and their lines, for a message.</param>
internal sealed class RespelledColumn(string name, IEnumerable<double?> values, string spellings)
    : DoubleDataFrameColumn(name, values)
{
    public ArgumentException NotLabels() => new(
        $"The column '{Name}' has {spellings}, which were read as one number, so they would be one label. To keep them "
        + $"apart, read the file with CsvOptions.TextColumns = [\"{Name}\"]. If they are the same, first set "
        + $"frame[\"{Name}\"] = new DoubleDataFrameColumn(\"{Name}\", frame[\"{Name}\"].Cast<double?>()).");

    protected override DataFrameColumn CloneImplementation(
        DataFrameColumn mapIndices, bool invertMapIndices = false, long numberOfNullsToAppend = 0) =>
        Remembering(base.CloneImplementation(mapIndices, invertMapIndices, numberOfNullsToAppend));

    protected override DataFrameColumn CloneImplementation(long numberOfNullsToAppend = 0) =>
        Remembering(base.CloneImplementation(numberOfNullsToAppend));

    private RespelledColumn Remembering(DataFrameColumn copy) =>
        new(copy.Name, (PrimitiveDataFrameColumn<double>)copy, spellings);
}
