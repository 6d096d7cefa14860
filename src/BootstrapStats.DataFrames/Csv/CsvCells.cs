namespace BootstrapStats;

/// <summary>The cells of one column as text, packed into blocks until its type is known.</summary>
internal sealed class CsvCells(string name, List<int> lines)
{
    private const int LargestBlock = 1 << 16;

    // Each cell is its length, as one character, and then its text.
    private readonly List<(char[] Text, int Used)> _full = [];
    private char[] _block = [];
    private int _used, _added;

    public string Name => name;

    public int Count => lines.Count;

    /// <summary>The number of cells that are not missing.</summary>
    public int Filled { get; private set; }

    public static string Show(ReadOnlySpan<char> cell) => CsvSource.Legible(
        $"'{cell[..Math.Min(cell.Length, 40)]}{(cell.Length > 40 ? "..." : "")}'".ReplaceLineEndings(" "));

    /// <summary>Sets the cell of the latest row. A column that is not reached until now was missing before.</summary>
    public void Add(ReadOnlySpan<char> cell)
    {
        while (++_added < Count)
            Append([]);
        Append(cell);
    }

    private void Append(ReadOnlySpan<char> cell)
    {
        if (_used + cell.Length >= _block.Length)
        {
            if (_used > 0)
                _full.Add((_block, _used));
            _block = new char[Math.Max(cell.Length + 1, Math.Clamp(2 * _block.Length, 64, LargestBlock))];
            _used = 0;
        }

        _block[_used] = (char)cell.Length;
        cell.CopyTo(_block.AsSpan(_used + 1));
        _used += cell.Length + 1;
        Filled += cell.IsEmpty ? 0 : 1;
    }

    /// <summary>A cell and its line, for a message.</summary>
    public string Describe(int row)
    {
        Cursor cursor = Start();
        while (cursor.Next() && cursor.Row < row)
            continue;
        return Invariant($"{Show(cursor.Text)} on line {lines[row]}");
    }

    public ArgumentException Fault(int row, string cause) => new($"The column '{name}' has {Describe(row)}, {cause}");

    /// <summary>The end of a message about cells that need not be numbers or dates.</summary>
    public string OrText => $"or set CsvOptions.TextColumns = [\"{name}\"].";

    public int Line(int row) => lines[row];

    public Cursor Start() => new(this);

    /// <summary>Steps through the cells that are not missing.</summary>
    internal ref struct Cursor(CsvCells cells)
    {
        private ReadOnlySpan<char> _rest;
        private int _blocks;

        public int Row { get; private set; } = -1;

        public ReadOnlySpan<char> Text { get; private set; }

        public bool Next()
        {
            while (++Row < cells.Count)
            {
                if (_rest.IsEmpty)
                {
                    (char[] text, int used) =
                        _blocks < cells._full.Count ? cells._full[_blocks++] : (cells._block, cells._used);
                    _rest = text.AsSpan(0, used);
                }

                Text = _rest.Slice(1, _rest[0]);
                _rest = _rest[(Text.Length + 1)..];
                if (!Text.IsEmpty)
                    return true;
            }

            return false;
        }
    }
}
