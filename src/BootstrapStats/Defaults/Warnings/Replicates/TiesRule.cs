namespace BootstrapStats;

/// <summary>A doubt about replicates that pile up on single values. Only the gravest of these is raised.</summary>
internal abstract class TiesRule(WarningCode code) : ReplicateRule(code)
{
    /// <summary>The code of the warning that some ties deserve, if any.</summary>
    public static WarningCode? Verdict(Ties? ties) => ties is null ? null
        : ExtremeStatisticRule.Shows(ties) ? WarningCode.ExtremeStatistic
        : BoundaryRule.Shows(ties) ? WarningCode.Boundary
        : LumpyRule.Shows(ties) ? WarningCode.LumpyDistribution
        : null;

    // Gamma limits allow for the ties of values that are mostly zero.
    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure) =>
        ShapeMatters(facts, procedure) && Verdict(facts.Ties) == Code
        && (procedure is null || MostlyZeroRule.LimitsOf(facts.Data) is null)
            ? Warn(Describe(facts.Data, facts.Ties!))
            : null;

    protected abstract string Describe(EstimateFacts facts, Ties ties);
}
