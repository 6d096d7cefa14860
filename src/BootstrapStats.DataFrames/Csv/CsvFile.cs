namespace BootstrapStats;

/// <summary>
/// Reads a table into a data frame, with the same result however it was saved and whatever the current culture.
/// Columns hold doubles, booleans, dates or text, judged from all their cells; a missing value is null.
/// </summary>
/// <example>
/// <code>
/// var workers = CsvFile.Read("cps1985.csv");
/// Console.WriteLine(workers.BootstrapByGroup("wage", by: "union", Statistic.Median));
/// </code>
/// </example>
public static class CsvFile
{
    /// <summary>Reads a file of at most 16,384 columns, with at most 65,535 characters in a field.</summary>
    /// <param name="path">The file, which may be open in another program.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="ArgumentException">
    /// The file is no table, or can be read in two ways. The message names the line and the option to set.
    /// </exception>
    public static DataFrame Read(string path, CsvOptions? options = null) => ReadFile(path, options, null);

    /// <summary>Reads the rest of a stream, as a file is read, and leaves it open.</summary>
    /// <param name="stream">The bytes of the table. If it cannot seek, up to 2 GB are first copied to memory.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="ArgumentException">
    /// The stream is no table, or can be read in two ways. The message names the line and the option to set.
    /// </exception>
    public static DataFrame Read(Stream stream, CsvOptions? options = null) => ReadStream(stream, options, null);

    /// <summary>Reads a file, and tells which of its lines were left out and why.</summary>
    /// <param name="path">The file, which may be open in another program.</param>
    /// <param name="skipped">Every line that is neither the header nor a row, in order.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <inheritdoc cref="Read(string, CsvOptions)" path="/exception"/>
    public static DataFrame Read(string path, out IReadOnlyList<SkippedLine> skipped, CsvOptions? options = null) =>
        ReadFile(path, options, Collect(out skipped));

    /// <summary>Reads the rest of a stream, and tells which of its lines were left out and why.</summary>
    /// <param name="stream">The bytes of the table. If it cannot seek, up to 2 GB are first copied to memory.</param>
    /// <param name="skipped">Every line that is neither the header nor a row, in order.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <inheritdoc cref="Read(Stream, CsvOptions)" path="/exception"/>
    public static DataFrame Read(Stream stream, out IReadOnlyList<SkippedLine> skipped, CsvOptions? options = null) =>
        ReadStream(stream, options, Collect(out skipped));

    private static List<SkippedLine> Collect(out IReadOnlyList<SkippedLine> view)
    {
        List<SkippedLine> lines = [];
        view = lines.AsReadOnly();
        return lines;
    }

    private static DataFrame ReadFile(string path, CsvOptions? options, List<SkippedLine>? skipped)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return ReadStream(stream, options, skipped);
    }

    private static DataFrame ReadStream(Stream stream, CsvOptions? options, List<SkippedLine>? skipped)
    {
        ArgumentNullException.ThrowIfNull(stream);
        options ??= new();
        options.Validate();
        if (!stream.CanRead)
            throw new ArgumentException("The stream cannot be read. Pass one that is open.", nameof(stream));
        CsvTable table = CsvTable.Read(new(stream, options.Encoding), options, skipped);
        DataFrameColumn[] columns = CsvTypes.Convert(table, options);
        if (!options.KeepTotalRows)
            CsvTotals.Refuse(columns, table, options);
        return new(columns);
    }
}
