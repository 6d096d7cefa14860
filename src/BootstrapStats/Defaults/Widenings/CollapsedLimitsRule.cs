namespace BootstrapStats;

/// <summary>
/// Where nearly all the replicates lie on one side of the estimate, BCa sends both limits to the last of them. Their
/// spread still shows the size of the error.
/// </summary>
internal sealed class CollapsedLimitsRule : WideningRule
{
    private const double Short = 0.25;

    public override string When =>
        "At 95%, BCa leaves out the estimate, or is under a quarter as long as the percentile interval";

    public override string Sentence =>
        "The corrections of BCa broke down, so the limits were widened to the spread of the resamples, laid around "
        + "the estimate.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure)
    {
        if (!procedure.Method.CorrectsMedianBias)
            return null;
        ConfidenceInterval own = Usual(procedure, procedure.Method);
        ConfidenceInterval plain = Usual(procedure, IntervalMethod.Percentile);
        if (own.Contains(facts.Bootstrap.Estimate) && !(own.Width < Short * plain.Width))
            return null;
        return bootstrap =>
        {
            AdjustedLimit percentile = Reaching(IntervalMethod.ExpandedPercentile)(bootstrap);
            double shift = bootstrap.Estimate - percentile(0.5, 0);
            return (p, limit) => shift + percentile(p, limit);
        };
    }
}
