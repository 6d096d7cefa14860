namespace BootstrapStats;

/// <summary>
/// Proof that a likelihood has no maximum: a direction of the coefficients that takes some rows ever closer to their
/// responses, and leaves the others alone (Albert and Anderson, 1984).
/// </summary>
/// <param name="Direction">A change for each coefficient.</param>
/// <param name="Rest">The rows that it leaves alone.</param>
internal sealed record Separation(double[] Direction, int[] Rest)
{
    // Only rows that are fitted this closely, as a share of the largest response, are suspected.
    private const double Closeness = 1e-5;

    // Narrowing down the columns to blame costs a fit for each.
    private const int MostSuspects = 30;

    /// <summary>From the coefficients at which a climb was given up. Null if it was not for separation.</summary>
    public static Separation? Find(LinearData data, Family family, double[] reached)
    {
        (double[] index, double[] y) = (Likelihood.IndexOf(data, reached), data.Response);
        double near = Closeness * (y.Max() is > 0 and var largest ? largest : 1);
        int[] all = [.. Enumerable.Range(0, y.Length)];
        int[] suspects =
            Array.FindAll(all, row => family.SideOf(y[row]) != 0 && Math.Abs(family.Mean(index[row]) - y[row]) < near);
        while (suspects.Length > 0)
        {
            int[] rest = [.. all.Except(suspects)];
            double[] direction = NullSpace.Of(data.Select(rest)).PartOf(reached);
            int[] proven = Array.FindAll(suspects, row =>
                NullSpace.SignOf(data.Columns.Select(column => column[row]), direction) == family.SideOf(y[row]));
            if (proven.Length == suspects.Length)
                return new(direction, rest);
            suspects = proven;
        }

        return null;
    }

    /// <summary>Says why a climb was given up, and which columns are to blame.</summary>
    public static ArgumentException Explain(LinearData data, Family family, double[] reached, string argument)
    {
        bool IsPure(IEnumerable<double> responses) =>
            responses.Distinct().Take(2).ToArray() is [var only] && family.SideOf(only) != 0;
        if (IsPure(data.Response))
        {
            return new(
                Invariant($"response is {data.Response[0]} in every row, so there is nothing to explain. Use more data."),
                data.Origin.Argument);
        }

        if (Find(data, family, reached) is not { } found)
        {
            int worst = Enumerable.Range(0, reached.Length).MaxBy(j => Math.Abs(reached[j]) * Spread(data.Columns[j]));
            return new(
                $"The {family} regression did not converge, and '{data.Names[worst]}' moves its fit the most. Look for "
                + "wild values in that column, the response, the weights or the offset, or take logarithms.",
                argument);
        }

        foreach ((string name, Func<int, bool> holds) in Groups(data))
        {
            double[] own = [.. data.Response.Where((_, row) => holds(row))];
            if (IsPure(own))
            {
                return new(
                    Invariant($"Separation: the response is {own[0]} in all {own.Length} rows where {name}, so a ")
                    + "coefficient would be infinite. Merge that group with another, or leave out its rows or the column.",
                    argument);
            }
        }

        int[] blamed = found.Blame(data, family);
        return new(
            Invariant($"Separation: {string.Join(" with ", blamed.Select(j => $"'{data.Names[j]}'"))} predicts the ")
            + Invariant($"response exactly in {data.Response.Length - found.Rest.Length} of {data.Response.Length} ")
            + "rows, so a coefficient would be infinite. Leave out such a column, or use more data.", argument);
    }

    private static double Spread(double[] column) => column.Max() - column.Min();

    /// <summary>The levels of the categories, and both sides of the 0/1 columns.</summary>
    private static IEnumerable<(string Name, Func<int, bool> Holds)> Groups(LinearData data)
    {
        int first = data.HasIntercept ? 1 : 0;
        foreach (Term term in data.Terms)
        {
            double[][] own = data.Columns[first..(first += term.Width)];
            if (term.Levels is null && own[0].AsSpan().ContainsAnyExcept(0, 1))
                continue;
            foreach ((string level, double[] column) in (term.Levels ?? ["1"]).Zip(own))
                yield return ($"'{term.Name}' is {level}", row => column[row] == 1);
            yield return ($"'{term.Name}' is {term.Reference ?? "0"}", row => own.All(column => column[row] == 0));
        }
    }

    /// <summary>Columns that separate the rows, of which none can be spared.</summary>
    private int[] Blame(LinearData data, Family family)
    {
        int first = data.HasIntercept ? 1 : 0;
        int[] blamed = [.. Enumerable.Range(first, Direction.Length - first).Where(j => Direction[j] != 0)];
        foreach (int spared in blamed.Length > MostSuspects ? [] : blamed)
        {
            int[] others = [.. blamed.Except([spared])];
            LinearData fewer = data.Keep([.. Enumerable.Range(0, first), .. others]);
            if (others.Length > 0 && Likelihood.Of(fewer, family, null, out _)?.Maximise() is (var reached, false)
                && Find(fewer, family, reached) is not null)
            {
                blamed = others;
            }
        }

        return blamed;
    }
}
