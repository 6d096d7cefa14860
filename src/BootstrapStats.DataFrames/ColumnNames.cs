namespace BootstrapStats;

/// <summary>Finds a column by a name that a person typed.</summary>
internal static class ColumnNames
{
    private const int MostListed = 30, MostNear = 5, LongestCompared = 200;

    /// <summary>The column of exactly that name, or else the only one that matches but for case and spaces.</summary>
    public static DataFrameColumn Find(DataFrame frame, string name)
    {
        ArgumentNullException.ThrowIfNull(frame);
        ArgumentNullException.ThrowIfNull(name);
        if (frame.Columns.IndexOf(name) is var index and >= 0)
            return frame.Columns[index];
        string key = Key(name);
        DataFrameColumn[] matches = [.. frame.Columns.Where(column => Key(column.Name) == key)];
        return matches switch
        {
            [var only] => only,
            [] => throw new ArgumentException($"The frame has no column '{name}'. {Advice(frame, key)}"),
            _ => throw new ArgumentException(
                $"The name '{name}' fits several columns: {Quoted(matches.Select(column => column.Name))}. "
                + "Spell it exactly as one of them."),
        };
    }

    private static string Key(string name) =>
        UnicodeForm.Decompose(name.Trim('\uFEFF', '\u200B').Trim()).ToUpperInvariant();

    private static string Quoted(IEnumerable<string> names) =>
        string.Join(", ", names.Take(MostListed).Select(name => $"'{name}'"));

    private static string Advice(DataFrame frame, string key)
    {
        string[] names = [.. frame.Columns.Select(column => column.Name)];
        if (names is [])
            return "It has no columns at all.";
        if (names is [var only] && only.AsSpan().ContainsAny(";\t,|"))
            return $"Its only column is '{only}', so the file was read with the wrong separator. Use CsvFile.Read.";
        if (names is [var spaced] && Key(spaced).Split(' ').Contains(key))
            return $"Its only column is '{spaced}'. If it is several, read it with CsvOptions.Separator = ' '.";
        if (frame.Columns.All(column => column is StringDataFrameColumn)
            && frame.Columns.Cast<StringDataFrameColumn>().SelectMany(column => column.Take(MostNear))
                .Any(cell => cell is not null && Key(cell) == key))
        {
            return $"That is a cell near the top, so a title may have been read as the names ({Quoted(names)}). "
                + "Use CsvFile.Read, with CsvOptions.HeaderLine set to the line of the names.";
        }

        string[] near = [.. names.Select(name => (Name: name, Gap: Gap(key, Key(name))))
            .Where(own => own.Gap is not null).OrderBy(own => own.Gap).Take(MostNear).Select(own => own.Name)];
        return (near is [] ? "" : $"Did you mean {string.Join(" or ", near.Select(name => $"'{name}'"))}? ")
            + $"Use one of: {string.Join(", ", names.Take(MostListed))}"
            + (names.Length > MostListed ? Invariant($", and {names.Length - MostListed:N0} more.") : ".");
    }

    /// <summary>How far apart two names are in their letters and digits, or null if they are not near.</summary>
    private static int? Gap(string typed, string name)
    {
        static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit).Take(LongestCompared));
        (typed, name) = (Letters(typed), Letters(name));
        (string shorter, string longer) = typed.Length < name.Length ? (typed, name) : (name, typed);
        int edits = Edits(typed, name);
        bool isPart = shorter.Length >= 3 && longer.Contains(shorter, StringComparison.Ordinal);
        return isPart || edits <= Math.Min(3, longer.Length / 3) ? edits : null;
    }

    /// <summary>The fewest insertions, deletions, replacements and swaps of neighbours between two texts.</summary>
    private static int Edits(string one, string other)
    {
        int[] twoBack = [], last = [.. Enumerable.Range(0, other.Length + 1)];
        for (int i = 1; i <= one.Length; i++)
        {
            int[] row = new int[last.Length];
            row[0] = i;
            for (int j = 1; j < row.Length; j++)
            {
                int replacing = last[j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1);
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, replacing);
                if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
                    row[j] = Math.Min(row[j], twoBack[j - 2] + 1);
            }

            (twoBack, last) = (last, row);
        }

        return last[^1];
    }
}
