namespace BootstrapStats;

/// <summary>
/// The gradient of a function of means. Terms such as x and x² move nearly as one, and a step in one alone would leave
/// the data's world, so the steps follow their uncorrelated parts. Components that read different terms share a call.
/// </summary>
internal sealed class CentralDifferences
{
    /// <summary>The terms of a component with more are moved one at a time, since their parts cost n·k².</summary>
    private const int MostDecorrelated = 16;

    /// <summary>In standard errors. A step is longer only where rounding would cost it over a ten millionth.</summary>
    private const double ShortestStep = 1.0 / 4096, LongestStep = 0.25;

    private readonly FunctionOfMeans function;
    private readonly double[]?[] loadings;
    private readonly double[][] steps;

    /// <summary>The slopes of a function that is linear, which need no calls.</summary>
    private readonly double[][]? constant;

    public CentralDifferences(FunctionOfMeans function)
    {
        (this.function, loadings) = (function, new double[]?[function.Arguments.Length]);
        List<(HashSet<int> Terms, List<Direction[]> Groups)> rounds = [];
        foreach ((int[] terms, Direction[] directions) in Groups())
        {
            int round = rounds.FindIndex(own => !own.Terms.Overlaps(terms));
            if (round < 0)
                rounds.Add(([], []));
            (HashSet<int> taken, List<Direction[]> groups) = rounds[round < 0 ? ^1 : round];
            taken.UnionWith(terms);
            groups.Add(directions);
        }

        Calls = [.. rounds.SelectMany(round => round.Groups
            .SelectMany(group => group.Where(own => own.Error > 0).Index())
            .GroupBy(own => own.Index, own => own.Item, (_, together) => together.ToArray()))];
        steps = Array.ConvertAll(Calls, call => Array.ConvertAll(call, StepAlong));
        double[][] own = At(function.Terms.Means);
        bool Recur(int probe) => own.Zip(At(function.Scattered(FunctionOfMeans.Far, probe)))
            .SelectMany(slopes => slopes.First.Zip(slopes.Second))
            .All(slope => Math.Abs(slope.First - slope.Second) <= 1e-6 * Math.Abs(slope.First));
        constant = Enumerable.Range(1, 4).All(Recur) ? own : null;
    }

    /// <summary>The directions that are taken together in each call.</summary>
    public Direction[][] Calls { get; }

    /// <summary>Writes the derivatives of each component by the means that it reads, from the second place on.</summary>
    [MethodImpl(Simd.Hot)]
    public void At(ReadOnlySpan<double> means, double[][] slopes)
    {
        if (constant is not null)
        {
            for (int component = 0; component < slopes.Length; component++)
                constant[component].CopyTo(slopes[component], 0);
            return;
        }

        (double[] point, double[] buffer) = ([.. means], new double[means.Length]);
        foreach (double[] own in slopes)
            Array.Clear(own);
        for (int call = 0; call < Calls.Length; call++)
        {
            (Direction[] directions, double[] lengths) = (Calls[call], steps[call]);
            for (int side = -1; side <= 1; side += 2)
            {
                for (int i = 0; i < directions.Length; i++)
                    directions[i].Move(means, side * lengths[i], point);
                double[] values = function.At(point, buffer);
                foreach (Direction direction in directions)
                {
                    foreach ((int component, int place) in direction.Readers)
                        slopes[component][place + 1] += side * values[component];
                }
            }

            for (int i = 0; i < directions.Length; i++)
            {
                double start = means[directions[i].Terms[0]], run = start + lengths[i] - (start - lengths[i]);
                foreach ((int component, int place) in directions[i].Readers)
                    slopes[component][place + 1] /= run;
                directions[i].Move(means, 0, point);
            }
        }

        for (int component = 0; component < slopes.Length; component++)
        {
            if (loadings[component] is { } own)
                Cholesky.SolveTransposedInplace(own, slopes[component].Length - 1, slopes[component].AsSpan(1));
        }
    }

    private double[][] At(double[] means)
    {
        double[][] slopes = Array.ConvertAll(function.Arguments, own => new double[own.Length + 1]);
        At(means, slopes);
        return slopes;
    }

    private double StepAlong(Direction direction) => Math.Max(
        Rounding.Of(function.Terms.Means[direction.Terms[0]]),
        Math.Clamp(
            1e7 * Rounding.Epsilon * Math.Abs(function.Terms.Means[direction.Terms[0]]), ShortestStep * direction.Error,
            LongestStep * direction.Error));

    /// <summary>The directions of each set of a few terms that some component reads, and then those of all the rest.</summary>
    private IEnumerable<(int[] Terms, Direction[] Directions)> Groups()
    {
        int[][] arguments = function.Arguments;
        var areFew = Enumerable.Range(0, arguments.Length).ToLookup(own => arguments[own].Length is > 1 and <= MostDecorrelated);
        foreach (int[] components in areFew[true].GroupBy(own => string.Join(' ', arguments[own]), (_, own) => own.ToArray()))
        {
            int[] terms = arguments[components[0]];
            (double[] errors, double[] triangle) = function.Terms.Decorrelate(terms);
            Array.ForEach(components, component => loadings[component] = triangle);
            yield return (terms, [.. errors.Select((error, part) => new Direction(
                terms[part..], [.. Enumerable.Range(part, terms.Length - part).Select(i => triangle[i * terms.Length + part])],
                error, Array.ConvertAll(components, component => (component, part))))]);
        }

        var readers = areFew[false]
            .SelectMany(component => arguments[component].Select((term, place) => (term, Reader: (component, place))))
            .ToLookup(own => own.term, own => own.Reader);
        Direction Alone(int term) => new([term], [1], function.Terms.Errors[term], [.. readers[term]]);
        var areShared = readers.ToLookup(own => own.Any(reader => arguments[reader.component].Length > 1), own => own.Key);
        yield return ([.. areShared[true]], [.. areShared[true].Select(Alone)]);
        foreach (int term in areShared[false])
            yield return ([term], [Alone(term)]);
    }
}
