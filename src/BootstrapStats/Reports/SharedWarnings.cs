namespace BootstrapStats;

/// <summary>Keeps a table readable when many of its rows have the same doubt.</summary>
internal static class SharedWarnings
{
    private const int FewestGrouped = 3;
    private const int MostNamed = 10;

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
        Message = $"{first.Message} This holds for {string.Join(", ", rows.Take(MostNamed))}"
            + (rows.Length > MostNamed ? Invariant($" and {rows.Length - MostNamed:N0} more.") : "."),
    };

    /// <summary>The letters of a message, without the row's name or any other in quotes.</summary>
    private static string Wording(string message, string row)
    {
        string[] pieces = $" {message.Replace(row, "''", StringComparison.Ordinal)}".Split(" '");
        return string.Concat(pieces.SelectMany((piece, at) => at == 0 ? piece : piece[(piece.IndexOf('\'') + 1)..])
            .Where(char.IsLetter));
    }
}
