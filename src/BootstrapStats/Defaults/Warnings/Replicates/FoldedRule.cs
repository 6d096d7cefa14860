namespace BootstrapStats;

/// <summary>
/// The replicates of an absolute value do not thin out towards its least value, but stop there. The bootstrap is not
/// consistent at such a fold. Study: the audit's distances.
/// </summary>
internal sealed class FoldedRule() : ReplicateRule(WarningCode.Boundary)
{
    private const double Outer = 0.2;
    private const double Last = 0.2;
    private const double Crowd = 0.02;

    /// <summary>Fewer different values than this are a lump, as a count or a quantile has.</summary>
    private const int FewestValues = 8;

    public override string When =>
        "As for `NearZero`; or the replicates of a function stop short at one end: over 2% of them lie in the last "
        + "fifth of the way from their 20% or 80% quantile to that end";

    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure)
    {
        if (!HasShape(facts) || facts is not { Kind: StatisticKind.Unknown, Design.IsRescaled: false })
            return null;
        if (NearZeroRule.Applies(facts))
        {
            return Warn(
                $"'{facts.Data.Name}' is never negative and lies close to zero. Noise alone makes such a figure "
                + "positive, so the estimate may be too high and the true value may be zero. Bootstrap a difference "
                + "with its sign, or to test for no difference at all use a permutation test.");
        }

        double[] ends = [facts.Replicates.Summary.Min, facts.Replicates.Summary.Max];
        return Array.FindAll(ends, end => FoldsAt(facts.Replicates, end)) is not [var edge, ..] ? null : Warn(Invariant(
            $"The resamples of '{facts.Data.Name}' crowd up to about {edge:G3} and stop there, as if it could go no "
            + $"further. If the true value is at that edge, the interval will miss it. If your function drops a sign, "
            + $"as Abs, Min and Max do, bootstrap the figure with its sign."));
    }

    /// <summary>Whether the replicates crowd against an edge that none of them passes.</summary>
    private static bool FoldsAt(EmpiricalDistribution replicates, double edge)
    {
        double inner = replicates.Quantile(edge <= replicates.Summary.Min ? Outer : 1 - Outer);
        double[] close = Array.FindAll(replicates.Values, value => (value - edge) / (inner - edge) is > 0 and < Last);
        return close.Length > Crowd * replicates.Values.Length && close.Distinct().Count() >= FewestValues;
    }
}
