namespace BootstrapStats;

/// <summary>How well a function of means behaves around its estimate. Both are in the units of the statistic.</summary>
/// <param name="Kink">The largest sudden change in its slope for each standard error, within a few of them.</param>
/// <param name="RoundingError">How far the last digit of the means moves it.</param>
internal sealed record Smoothness(double Kink, double RoundingError)
{
    /// <summary>In standard errors.</summary>
    private const double Step = 0.25;

    private const int StepsToEachSide = 12;

    public static Smoothness[] Of(FunctionOfMeans function, Directions directions) =>
        [.. Kinks(function, directions).Zip(RoundingErrors(function), (kink, error) => new Smoothness(kink, error))];

    private static double[] Kinks(FunctionOfMeans function, Directions directions)
    {
        (double[] means, double[] kinks) = (function.Terms.Means, new double[function.Estimates.Length]);
        foreach (Direction[] call in directions.Calls)
        {
            double[][] path = [.. Enumerable.Range(-StepsToEachSide, 2 * StepsToEachSide + 1).Select(step =>
            {
                double[] point = [.. means];
                Array.ForEach(call, direction => direction.Move(means, step * Step * direction.Error, point));
                return function.At(point).ToArray();
            })];
            foreach ((int component, _) in call.SelectMany(direction => direction.Readers))
            {
                // A kink between two points bends the path at both. A curve bends it about as much at their neighbours.
                double Bend(int at) =>
                    Math.Abs(path[at - 1][component] - 2 * path[at][component] + path[at + 1][component]);
                for (int at = 2; at < path.Length - 3; at++)
                {
                    double excess = Bend(at) + Bend(at + 1) - 4 * Math.Max(Bend(at - 1), Bend(at + 2));
                    kinks[component] = double.MaxNumber(kinks[component], excess / Step);
                }
            }
        }

        return kinks;
    }

    private static double[] RoundingErrors(FunctionOfMeans function)
    {
        (double[] point, double[] errors) = ([.. function.Terms.Means], new double[function.Estimates.Length]);
        foreach ((int term, double mean) in function.Terms.Means.Index())
        {
            if (function.Terms.Errors[term] == 0)
                continue;
            point[term] = mean + Rounding.Of(mean);
            foreach ((int component, double value) in function.At(point).Index())
            {
                double move = Math.Abs(value - function.Estimates[component]);
                errors[component] = Math.Max(errors[component], double.IsNaN(move) ? double.PositiveInfinity : move);
            }

            point[term] = mean;
        }

        return errors;
    }
}
