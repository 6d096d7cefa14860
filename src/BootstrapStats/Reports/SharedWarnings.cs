namespace BootstrapStats;

/// <summary>Keeps a table readable when many of its rows have the same doubt.</summary>
internal static class SharedWarnings
{
    private const int FewestGrouped = 3;
    private const int MostNamed = 10;

    /// <summary>The same warning, saying first which row of a table it is about.</summary>
    public static BootstrapWarning About(this BootstrapWarning warning, string label) =>
        warning with { Message = $"{label} {warning.Message}" };

    /// <summary>
    /// Of warnings that differ only in their names and numbers it keeps one, which then lists the rows.
    /// </summary>
    /// <param name="all">Each warning, with the row that it is about as that is to be named.</param>
    public static IEnumerable<BootstrapWarning> Group(IEnumerable<(string Row, BootstrapWarning Warning)> all) =>
        from own in all.DistinctBy(own => own.Warning)
        group own by (own.Warning.Code, Wording(own.Warning.Message, own.Row)) into alike
        let byRow = alike.ToLookup(own => own.Row, own => own.Warning)
        from warning in byRow.Count < FewestGrouped
            ? alike.Select(own => own.Warning)
            : byRow.First().Select(first => Listing(first, [.. byRow.Select(row => row.Key)]))
        select warning;

    private static BootstrapWarning Listing(BootstrapWarning first, string[] rows) => first with
    {
        Message = $"{first.Message} There is a warning like this for each of "
            + string.Join(", ", rows.Take(MostNamed))
            + (rows.Length > MostNamed ? Invariant($" and {rows.Length - MostNamed:N0} more.") : "."),
    };

    /// <summary>
    /// The letters of a message and the rows of data that it points to, without the names in it or any other number.
    /// </summary>
    private static string Wording(string message, string row)
    {
        string[] pieces = $" {message.Replace(row, "''", StringComparison.Ordinal)}".Split(" '");
        string plain = string.Concat(pieces.Select((piece, at) => at == 0 ? piece : piece[(piece.IndexOf('\'') + 1)..]));
        IEnumerable<char> indices = plain.Split('[').Skip(1).SelectMany(piece => piece.TakeWhile(char.IsDigit));
        return string.Concat(plain.Where(char.IsLetter).Concat(indices));
    }
}
