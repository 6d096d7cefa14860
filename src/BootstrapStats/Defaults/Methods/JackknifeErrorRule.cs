namespace BootstrapStats;

/// <summary>
/// BCa falls short for small or skewed samples. Studentizing by a jackknife costs about 21 runs, and suits only a
/// smooth function. Studies: `functions` and `cost`.
/// </summary>
internal sealed class JackknifeErrorRule : MethodRule
{
    private const int FewUnits = 100;
    private const int ManyRows = 1000;
    private const double Skewed = 0.012;

    public override string When =>
        "A smooth, finite function of up to 100 units, or of under 1,000 rows with a skewed influence (an "
        + "acceleration above 0.012)";

    public override string Sentence =>
        "The sample is small or skewed, so the interval is studentized by a jackknife, which calls the function "
        + "again with some rows left out.";

    /// <summary>Whether it may apply, as far as the data alone can tell.</summary>
    public static bool Suits(EstimateFacts facts) =>
        facts is { HasStandardError: false, Kind.IsQuantile: false, CanJackknifeResamples: true }
        && facts.Samples.All(sample => sample.Scheme.Total < ManyRows);

    public static bool IsSmall(EstimateFacts facts) => facts.Size?.Units <= FewUnits;

    public static bool IsSmallOrSkewed(RunFacts facts) =>
        facts.Varies && (IsSmall(facts.Data) || (facts.Influence is { } own
            && (Math.Abs(own.Acceleration()) > Skewed || own.LargestSkew() > 4 * Skewed)));

    // An infinite replicate has no pivot, and replicates that all but miss the estimate have none that mean anything.
    public static bool IsWanted(RunFacts facts) =>
        Suits(facts.Data) && !facts.Replicates.HasInfinite && IsSmallOrSkewed(facts)
        && facts.Influence is { IsSmooth: true } && Math.Abs(facts.Replicates.NormalScore(facts.Bootstrap.Estimate)) < 2;

    public override IntervalProcedure? Choose(RunFacts facts) =>
        IsWanted(facts) && facts.Jackknifed is { } jackknifed ? new(jackknifed, PivotalMethod.Jackknifed) : null;
}
