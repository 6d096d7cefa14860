namespace BootstrapStats;

/// <summary>
/// The ways in which to move the means of a function. Terms such as x and x² move nearly as one, and a step in one alone
/// would leave the data's world, so the directions are those of their uncorrelated parts. Components that read different
/// terms share a call.
/// </summary>
internal sealed class Directions
{
    /// <summary>The terms of a component with more are moved one at a time, since their parts cost n·k².</summary>
    private const int MostDecorrelated = 16;

    private readonly TermSpread spread;
    private readonly int[][] arguments;

    public Directions(FunctionOfMeans function)
    {
        (spread, arguments, Loadings) = (function.Terms, function.Arguments, new double[]?[function.Arguments.Length]);
        ILookup<bool, int> haveFew =
            Enumerable.Range(0, arguments.Length).ToLookup(own => arguments[own].Length is > 1 and <= MostDecorrelated);
        IEnumerable<Direction[]> groups = haveFew[true].GroupBy(component => string.Join(' ', arguments[component]))
            .Select(alike => Decorrelated([.. alike])).Concat(OneAtATime(haveFew[false]));
        List<(HashSet<int> Terms, List<Direction[]> Groups)> rounds = [];
        foreach (Direction[] group in groups)
        {
            int[] terms = Array.ConvertAll(group, direction => direction.Terms[0]);
            if (rounds.Find(own => !own.Terms.Overlaps(terms)) is not { Terms: not null } round)
                rounds.Add(round = ([], []));
            round.Terms.UnionWith(terms);
            round.Groups.Add(Array.FindAll(group, direction => direction.Error > 0));
        }

        Calls = [.. rounds.SelectMany(round => round.Groups.SelectMany(group => group.Index())
            .GroupBy(own => own.Index, own => own.Item, (_, together) => together.ToArray()))];
    }

    /// <summary>The directions that are taken together in each call.</summary>
    public Direction[][] Calls { get; }

    /// <summary>For each component, the triangle of <see cref="TermSpread.Decorrelate"/>, or null for none.</summary>
    public double[]?[] Loadings { get; }

    /// <summary>For components that read the same few terms.</summary>
    private Direction[] Decorrelated(int[] components)
    {
        int[] terms = arguments[components[0]];
        (double[] errors, double[] triangle) = spread.Decorrelate(terms);
        Array.ForEach(components, component => Loadings[component] = triangle);
        double[] Column(int part) =>
            [.. Enumerable.Range(part, terms.Length - part).Select(row => triangle[row * terms.Length + part])];
        return [.. errors.Select((error, part) =>
            new Direction(terms[part..], Column(part), error, Array.ConvertAll(components, own => (own, part))))];
    }

    /// <summary>Terms that some component reads together make one group, and each of the others its own.</summary>
    private IEnumerable<Direction[]> OneAtATime(IEnumerable<int> components)
    {
        ILookup<bool, Direction> areShared = components
            .SelectMany(component => arguments[component].Select((term, place) => (term, Reader: (component, place))))
            .GroupBy(own => own.term, own => own.Reader)
            .Select(readers => new Direction([readers.Key], [1], spread.Errors[readers.Key], [.. readers]))
            .ToLookup(direction => direction.Readers.Any(reader => arguments[reader.Component].Length > 1));
        return areShared[false].Select(direction => new[] { direction }).Prepend([.. areShared[true]]);
    }
}
