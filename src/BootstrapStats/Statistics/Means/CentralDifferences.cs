namespace BootstrapStats;

/// <summary>The gradient of a function of means, by central differences along its <see cref="Directions"/>.</summary>
internal sealed class CentralDifferences
{
    /// <summary>In standard errors. A step is longer only where rounding would cost it over a ten millionth.</summary>
    private const double ShortestStep = 1.0 / 32768, LongestStep = 0.25;

    private readonly FunctionOfMeans function;
    private readonly double[][] steps;

    /// <summary>The slopes of a function that is linear, which need no calls.</summary>
    private readonly double[][]? constant;

    public CentralDifferences(FunctionOfMeans function)
    {
        (this.function, Directions) = (function, new(function));

        // Long steps show how far each component moves, beside its own rounding.
        steps = Steps(_ => LongestStep);
        double[] noise = [.. At(function.Terms.Means).Select(SizeOverError)];
        steps = Steps(direction => 1e7 * Rounding.Epsilon * direction.Readers.Select(own => noise[own.Component])
            .Append(Math.Abs(function.Terms.Means[direction.Terms[0]]) / direction.Error).Max());
        double[][] own = At(function.Terms.Means);
        bool Recur(int probe) => own.Zip(At(function.Scattered(FunctionOfMeans.Far, probe)))
            .SelectMany(slopes => slopes.First.Zip(slopes.Second))
            .All(slope => Math.Abs(slope.First - slope.Second) <= 1e-6 * Math.Abs(slope.First));
        constant = Enumerable.Range(1, 4).All(Recur) ? own : null;
    }

    public Directions Directions { get; }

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
        for (int call = 0; call < steps.Length; call++)
        {
            (Direction[] directions, double[] lengths) = (Directions.Calls[call], steps[call]);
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
            if (Directions.Loadings[component] is { } own)
                Cholesky.SolveTransposedInplace(own, slopes[component].Length - 1, slopes[component].AsSpan(1));
        }
    }

    private double[][] At(double[] means)
    {
        double[][] slopes = Array.ConvertAll(function.Arguments, own => new double[own.Length + 1]);
        At(means, slopes);
        return slopes;
    }

    private double SizeOverError(double[] slopes, int component) => Math.Abs(function.Estimates[component])
        / function.Arguments[component].Select((term, i) => Math.Abs(slopes[i + 1]) * function.Terms.Errors[term])
            .Append(double.Epsilon).Max();

    private double[][] Steps(Func<Direction, double> wanted) => Array.ConvertAll(
        Directions.Calls, call => Array.ConvertAll(call, direction => Math.Max(
            Rounding.Of(function.Terms.Means[direction.Terms[0]]),
            direction.Error * Math.Clamp(wanted(direction), ShortestStep, LongestStep))));
}
