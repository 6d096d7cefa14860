namespace BootstrapStats;

/// <summary>
/// The null distribution of t − θ that an interval implies: the estimate minus its limits at each of B evenly spaced
/// probabilities. A test against it rejects exactly the values that the interval leaves out.
/// </summary>
internal sealed class ImpliedNull(IntervalProcedure procedure, IntervalOptions options, int count, double nullValue)
    : IRanked
{
    /// <summary>However large the estimate, a limit ties only within this share of a null value that is not 0.</summary>
    private const double WidestTie = 1e-3;

    private readonly Func<double, double> limit = procedure.LimitFunction(options);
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

    /// <summary>
    /// Of the estimate minus the null value. The limits are set against the null value itself, which an estimate such as
    /// odds of 1e100 would swallow, and so would its rounding.
    /// </summary>
    public (double Below, double Tied) Locate(double value, double resolution = 0)
    {
        double tolerance = Rounding.TieTolerance(value, [], resolution);
        if (nullValue != 0)
            tolerance = Math.Min(tolerance, WidestTie * Math.Abs(nullValue));
        double below = CountWhile(own => own - nullValue > tolerance);
        return (below, CountWhile(own => own - nullValue >= -tolerance) - below);
    }

    public EmpiricalDistribution Absolute() => new(Array.ConvertAll(Values, Math.Abs));

    /// <summary>From the highest limit down.</summary>
    private int CountWhile(Func<double, bool> holds) =>
        Bisection.First(1, count + 1, rank => !holds(Limit(count + 1 - rank))) - 1;
}
