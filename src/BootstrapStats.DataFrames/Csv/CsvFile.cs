using System.Text;

namespace BootstrapStats;

/// <summary>
/// Reads a table into a data frame, with the same result however it was saved and whatever the current culture.
/// Columns hold doubles, booleans, dates or text, judged from all their cells; a missing value is null.
/// </summary>
public static class CsvFile
{
    /// <summary>Reads a file of at most 16,384 columns, with at most 65,535 characters in a field.</summary>
    /// <param name="path">The file, which may be open in another program.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="ArgumentException">
    /// The file is no table, or can be read in two ways. The message names the line and the option to set.
    /// </exception>
    public static DataFrame Read(string path, CsvOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Read(stream, options);
    }

    /// <summary>Reads the rest of a stream, as a file is read, and leaves it open.</summary>
    /// <param name="stream">The bytes of the table. If it cannot seek, up to 2 GB are first copied to memory.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="ArgumentException">
    /// The stream is no table, or can be read in two ways. The message names the line and the option to set.
    /// </exception>
    public static DataFrame Read(Stream stream, CsvOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        options ??= new();
        options.Validate();
        if (!stream.CanRead)
            throw new ArgumentException("The stream cannot be read. Pass one that is open.", nameof(stream));
        if (!stream.CanSeek)
        {
            using var copy = new MemoryStream();
            stream.CopyTo(copy);
            copy.Position = 0;
            return Read(copy, options);
        }

        try
        {
            var source = new CsvSource(stream, options.Encoding);
            CsvTable table = CsvTable.Read(source, CsvLayout.Find(source, options), options);
            DataFrameColumn[] columns = CsvTypes.Convert(table, options);
            if (!options.KeepTotalRows)
                CsvTotals.Refuse(columns, table.Lines);
            return new(columns);
        }
        catch (DecoderFallbackException error)
        {
            throw new ArgumentException(
                "The file has bytes that are not valid in its encoding. Save it again as UTF-8.", error);
        }
    }
}
