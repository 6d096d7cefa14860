namespace BootstrapStats;

/// <summary>
/// How far from the estimate the limits of the steadier methods lie. BCa may cost a jackknife, so it is consulted last.
/// For one thread at a time.
/// </summary>
internal sealed class PercentileReaches
{
    private readonly BootstrapDistribution bootstrap;
    private readonly double error;
    private readonly Func<bool> hasJackknife;
    private readonly Func<double, double> percentile, expanded, bca;

    public PercentileReaches(BootstrapDistribution given, Func<bool> hasJackknife)
    {
        // The slack of binned data is added after any bound.
        bootstrap = given with { Slack = static () => 0 };
        this.hasJackknife = hasJackknife;
        percentile = new IntervalProcedure(bootstrap, IntervalMethod.Percentile).LimitFunction();
        expanded = new IntervalProcedure(bootstrap, IntervalMethod.ExpandedPercentile).LimitFunction();
        bca = new IntervalProcedure(bootstrap, IntervalMethod.ExpandedBCa).LimitFunction();

        // A few wild replicates would set their standard deviation.
        error = double.MaxNumber((percentile(0.975) - percentile(0.025)) / (2 * 1.96), given.OwnError() ?? 0);
    }

    public double Estimate => bootstrap.Estimate;

    /// <summary>Negative where the limit lies on the wrong side of the estimate.</summary>
    public double Percentile(double probability) => Reach(percentile, probability);

    /// <summary>
    /// A reach, cut to a multiple of the longer of the two expanded ones, but never to below Student's. Further
    /// out than 95% the percentiles run out of replicates, so there the cap grows at least as Student's t does.
    /// </summary>
    public double Cap(double reach, double probability, double multiple)
    {
        (double usual, double cut) = (Math.Clamp(probability, 0.025, 0.975), CapAt(reach, probability, multiple));
        if (cut == reach || usual == probability)
            return cut;
        double growth = bootstrap.Size!.Value.Expand(probability) / bootstrap.Size.Value.Expand(usual);
        return Math.Clamp(growth * CapAt(double.PositiveInfinity, usual, multiple), cut, reach);
    }

    /// <summary>
    /// How many times longer a reach is than the longest here. A figure below the least is only rough.
    /// </summary>
    public double Excess(double reach, double probability, double least)
    {
        double longest = Math.Max(Student(probability), Reach(expanded, probability));
        return reach / (reach > least * longest ? Math.Max(longest, BCa(probability)) : longest);
    }

    private double CapAt(double reach, double probability, double multiple)
    {
        double cap = Math.Max(Student(probability), multiple * Reach(expanded, probability));
        return reach <= cap ? reach : Math.Min(reach, Math.Max(cap, multiple * BCa(probability)));
    }

    /// <summary>One influential row can send BCa to the wildest replicate, so it counts for only so much.</summary>
    private double BCa(double probability) =>
        hasJackknife() ? Math.Min(Reach(bca, probability), 2 * Reach(expanded, probability)) : 0;

    private double Reach(Func<double, double> limit, double probability) =>
        Math.Sign(probability - 0.5) * (limit(probability) - Estimate);

    private double Student(double probability) => Math.Abs(bootstrap.Size!.Value.Expand(probability)) * error;
}
