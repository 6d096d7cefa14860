namespace BootstrapStats;

/// <summary>
/// A small sample of a heavy tail that lacks its large values is no more skewed than an exponential one. But the
/// logarithms of that lean left, while those of a wide lognormal stay level and those of a power law lean right. Study:
/// the audit's lognormal and Pareto cells.
/// </summary>
internal sealed class LongTailRule() : InfluenceRule(WarningCode.HeavyTails)
{
    public const int MostValues = 100;

    private const double PowerLawLean = 0.2;

    /// <summary>Values closer together than this are as skewed as their logarithms, which then add nothing.</summary>
    private const double LeastSpread = 0.12;

    /// <summary>
    /// The mildest thresholds that keep the silent misses of such tails under 8%: for a lognormal, the spread and the
    /// L-skewness of the logarithms; for a power law, the L-skewness of the values.
    /// </summary>
    private static readonly (int MostValues, double Spread, double Lean, double Skewness)[] Thresholds =
    [
        (12, 0.85, -0.16, 0.22), (17, 0.8, -0.05, 0.33), (29, 1.1, -0.08, 0.36), (35, 1.22, -0.06, 0.465),
        (45, 1.25, -0.05, 0.465), (60, 1.3, -0.04, 0.5), (MostValues, 1.4, -0.02, 0.55),
    ];

    public override string When =>
        "The logarithms of up to 100 positive values in a mean look like those of a wide lognormal or a power law";

    protected override BootstrapWarning? Check(RunFacts facts, IntervalProcedure procedure) =>
        Averaged(facts) is { } values && IsHeavy(values, isArm: facts.Data.Samples.Length > 1)
            ? WarnOfSkew(facts.Data)
            : null;

    // Another sample dilutes the pivots' allowance for skew, so in an arm a milder tail does harm.
    private static bool IsHeavy(ValueCounts values, bool isArm)
    {
        if (values.Total > MostValues || values.Sample(MostValues) is not [> 0, ..] sorted
            || Tail.Of(values) is not { LacksAtom: false } tail)
        {
            return false;
        }

        (double scale, double lean, _) = Tail.Moments(Array.ConvertAll(sorted, value => Math.Log(value / sorted[0])));
        double spread = scale * Math.Sqrt(Math.PI);
        var least = Thresholds.First(row => values.Total <= row.MostValues);
        return (spread * (isArm ? 1.15 : 1) > least.Spread && lean > least.Lean)
            || (spread > LeastSpread && lean > PowerLawLean && tail.Skewness > least.Skewness);
    }
}
