namespace BootstrapStats;

/// <summary>One line of a file, or the several that a quoted field runs over.</summary>
/// <param name="Line">The line on which it starts.</param>
/// <param name="Pieces">Each of its lines as written, split at every separator.</param>
/// <param name="Cells">Its fields, without their quotes and surrounding spaces.</param>
/// <param name="Quoted">How many of the fields were in quotes.</param>
/// <param name="IsSkipped">Whether the caller asked to leave it out.</param>
/// <param name="HasStrayQuote">Whether a field opens a quote that could not be trusted, and was taken as text.</param>
internal sealed record CsvRecord(
    int Line, List<string[]> Pieces, string[] Cells, int Quoted, bool IsSkipped, bool HasStrayQuote)
{
    public const int MaxColumns = 16_384;
    public const int MaxFieldLength = ushort.MaxValue;

    public IEnumerable<int> Lines => Enumerable.Range(Line, Pieces.Count);

    /// <summary>The number of cells that are not empty.</summary>
    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>The number of cells, less the empty ones at the end.</summary>
    public int Reach { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>Whether it starts as a comment, a copyright or a remark such as "Source: ..." does.</summary>
    public bool IsNote =>
        Cells[0] is ['#'] or ['#', not (>= '0' and <= '9'), ..] or ['©', ..] or [.., ':']
        || (Cells[0].Split(' ')[0] is [.., ':'] or "Copyright");

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    private bool IsSpaced => Pieces[0].Skip(1).Any(piece => piece is [' ', ..]);

    /// <summary>Whether a separator has a space after it, as in a sentence, and none in the header has.</summary>
    public bool IsProseBeside(CsvRecord header) => Quoted == 0 && IsSpaced && !header.IsSpaced;

    /// <summary>Refuses what no header or row may hold. A line that is left out may hold anything.</summary>
    public void Validate()
    {
        if (Cells.Length > MaxColumns)
        {
            throw new ArgumentException(Invariant(
                $"Line {Line} has {Cells.Length:N0} columns, but the limit is {MaxColumns:N0}. Export those you need."));
        }

        foreach (string cell in Cells)
        {
            if (cell.Length > MaxFieldLength)
            {
                throw new ArgumentException(
                    Invariant($"The field {CsvCells.Show(cell)} on line {Line} has {cell.Length:N0} characters, but ")
                    + Invariant($"the limit is {MaxFieldLength:N0}. Shorten it, or export the table without it."));
            }

            if (cell.Contains(CsvSource.BadBytes[0]) && cell.Contains(CsvSource.BadBytes, StringComparison.Ordinal))
            {
                throw new ArgumentException(
                    Invariant($"Line {Line} has bytes that are not valid in the encoding, in {CsvCells.Show(cell)}. ")
                    + "Correct CsvOptions.Encoding or leave it unset, or save the file again as UTF-8.");
            }
        }
    }
}
