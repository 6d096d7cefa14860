namespace BootstrapStats;

/// <summary>The bootstrap is not consistent at a kink. Study: the audit's own statistics.</summary>
internal sealed class KinkRule() : InheritedRule(WarningCode.NotSmooth)
{
    private const double Sharp = 0.3;

    public override string When =>
        "Within 2.5 standard errors of the means, the slope of an `OfMeans` statistic changes at once by over 0.3 of "
        + "its standard error";

    public static bool Shows(EstimateFacts facts) =>
        facts.Smoothness is { Kink: > 0 and var kink } && kink > Rounding.Of(1e3 * facts.Estimate)
        && !(kink < Sharp * facts.StandardError) && !LostPrecisionRule.Shows(facts);

    protected override BootstrapWarning? Check(EstimateFacts facts) => !Shows(facts) ? null : Warn(
        $"The function behind '{facts.Name}' has a corner or a jump close to the estimate, as Abs, Min, Max and Round "
        + "have, so the interval may miss. Bootstrap the figure before that step, or return the parts as a vector and "
        + "use SimultaneousIntervals.");
}
