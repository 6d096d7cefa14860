namespace BootstrapStats;

/// <summary>
/// The null distribution of t − θ that an interval implies: the estimate minus its limits at each of B evenly spaced
/// probabilities. A test against it rejects exactly the values that the interval leaves out.
/// </summary>
internal sealed class ImpliedNull(IntervalProcedure procedure, int count) : IRanked
{
    private readonly Func<double, double> limit = procedure.LimitFunction();
    private readonly Lock gate = new();

    public double Count => count;

    public bool IsExact => false;

    public double[] Values => field ??= [.. Enumerable.Range(1, count).Select(rank => OrderStatistic(rank))];

    /// <summary>The limit at the probability step/(B + 1).</summary>
    public double Limit(double step)
    {
        lock (gate)
            return limit(step / (count + 1));
    }

    public double OrderStatistic(double rank) => procedure.Distribution.Estimate - Limit(count + 1 - rank);

    public (double Below, double Tied) Locate(double value, double resolution = 0)
    {
        double tolerance = Rounding.TieTolerance(value, [], resolution),
            below = CountWhile(own => own < value - tolerance);
        return (below, CountWhile(own => own <= value + tolerance) - below);
    }

    public EmpiricalDistribution Absolute() => new(Array.ConvertAll(Values, Math.Abs));

    private int CountWhile(Func<double, bool> holds) =>
        Bisection.First(1, count + 1, rank => !holds(OrderStatistic(rank))) - 1;
}
