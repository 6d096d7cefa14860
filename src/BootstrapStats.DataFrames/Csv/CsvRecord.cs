namespace BootstrapStats;

/// <summary>One line of a file, or the several that a quoted field runs over.</summary>
/// <param name="Line">The line on which it starts.</param>
/// <param name="Text">Its lines as written, joined by line feeds.</param>
/// <param name="Cells">Its fields, without their quotes and surrounding spaces.</param>
/// <param name="Quoted">How many of the fields were in quotes.</param>
/// <param name="HasLoneQuote">Whether a quote within a field has no partner, as in 24" monitor.</param>
/// <param name="IsUnclosed">Whether a field opens a quote that is not properly closed.</param>
internal sealed record CsvRecord(int Line, string Text, string[] Cells, int Quoted, bool HasLoneQuote, bool IsUnclosed)
{
    public const int MaxColumns = 16_384;
    public const int MaxFieldLength = ushort.MaxValue;

    public int LineCount => Quoted == 0 ? 1 : Text.AsSpan().Count('\n') + 1;

    public IEnumerable<int> Lines => Enumerable.Range(Line, LineCount);

    /// <summary>Whether the caller asked to leave it out.</summary>
    public bool IsSkipped { get; init; }

    /// <summary>The number of cells that are not empty.</summary>
    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>The number of cells, less the empty ones at the end.</summary>
    public int Reach => Cells[^1].Length > 0 ? Cells.Length : Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public bool IsAllQuoted => Quoted == Cells.Length;

    /// <summary>Whether it starts as a comment, a copyright or a remark such as "Source: ..." does.</summary>
    public bool IsNote =>
        Cells[0] is ['#'] or ['#', not (>= '0' and <= '9'), ..] or ['©', ..] or [.., ':']
        || (Cells[0].Split(' ')[0] is [.., ':'] or "Copyright");

    /// <summary>Whether it opens or closes a table that was pasted from Markdown.</summary>
    public bool IsFence => Text is ['`', '`', '`', ..] && Reach == 1;

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    private bool IsSpaced => Text.Contains(", ", StringComparison.Ordinal);

    /// <summary>Whether commas split it as they would a sentence, with a space that the header lacks.</summary>
    public bool IsProseBeside(CsvRecord header) =>
        Quoted == 0 && IsSpaced && !header.IsSpaced && !Cells.Any(cell => cell.Contains(','));

    /// <summary>How many of several lines would be rows of some width, if quotes were just text.</summary>
    public int RowsWithin(char separator, int width, int firstLine = 0) => LineCount == 1 || width < 2 ? 0
        : Text.Split('\n').Skip(firstLine).Count(line => line.AsSpan().Count(separator) + 1 == width);

    public ArgumentException MayFuseRows(string remedy) => new(
        Invariant($"Line {Line} opens a quote that closes on line {Lines.Last()}, after what look like rows. ")
        + $"Set {remedy} if they are, or CsvOptions.HasQuotedFields = true if they are one field.");

    /// <summary>Refuses what no header or row may hold. A line that is left out may hold anything.</summary>
    public void Validate()
    {
        if (Cells.Length > MaxColumns)
        {
            throw new ArgumentException(Invariant(
                $"Line {Line} has {Cells.Length:N0} columns, but the limit is {MaxColumns:N0}. Export those you need."));
        }

        if (Text.Length > MaxFieldLength && Array.Find(Cells, cell => cell.Length > MaxFieldLength) is { } huge)
        {
            throw new ArgumentException(
                Invariant($"The field {CsvCells.Show(huge)} on line {Line} has {huge.Length:N0} characters, but ")
                + Invariant($"the limit is {MaxFieldLength:N0}. Shorten it, or export the table without it."));
        }

        if (IsGarbled(Text))
        {
            throw new ArgumentException(
                Invariant($"Line {Line} has bytes that are not valid in the encoding, in ")
                + $"{CsvCells.Show(Array.Find(Cells, IsGarbled))}. "
                + "Correct CsvOptions.Encoding or leave it unset, or save the file again as UTF-8.");
        }
    }

    private static bool IsGarbled(string text) =>
        text.Contains(CsvSource.BadBytes[0]) && text.Contains(CsvSource.BadBytes, StringComparison.Ordinal);
}
