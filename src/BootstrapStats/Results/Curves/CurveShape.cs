namespace BootstrapStats;

/// <summary>What is known of a curve, beyond its replicates.</summary>
/// <param name="Name">What it is called in titles.</param>
/// <param name="Grid">Its points, in rising order: one for each component of the run.</param>
internal sealed record CurveShape(string Name, double[] Grid)
{
    public string GridName { get; init; } = "x";

    public string ValueName { get; init; } = "value";

    public ValueRange Range { get; init; } = ValueRange.All;

    /// <summary>Whether each value holds until the next point.</summary>
    public bool IsStep { get; init; }

    /// <summary>Its own limits at a normal score, for a curve that has better ones than its replicates give.</summary>
    public Func<double, (double Lower, double Upper)[]>? LimitsAt { get; init; }

    public string[] PointNames => Array.ConvertAll(Grid, x => Invariant($"at {x}"));

    public static double[] ReadGrid(IEnumerable<double> grid, string name)
    {
        double[] points = Check.AllFinite(grid, name);
        if (points.Length == 0)
            throw new ArgumentException($"{name} is empty. Give the points at which the curve is wanted.", name);
        for (int at = 1; at < points.Length; at++)
        {
            if (points[at] <= points[at - 1])
            {
                throw new ArgumentException(
                    Invariant(
                        $"{name}[{at}] is {points[at]}, after {points[at - 1]}, but the points must rise. "
                        + $"Sort them, and remove repeats."), name);
            }
        }

        return points;
    }
}
