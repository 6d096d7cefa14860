namespace BootstrapStats;

/// <summary>
/// The jackknife leaves out rows, and so misses the skew that comes from having few groups. Under a fitted model the
/// acceleration is about a sixth of the skewness of the replicates (Efron, 1987). Study: the audit's groups.
/// </summary>
internal sealed class SimulatedGroupsRule : WideningRule
{
    private const double Material = 0.03;

    public override string When =>
        "Under `Parametric`, a statistic goes by the labels of simulated groups, and a sixth of the skewness of its "
        + "replicates is over 0.03 from the jackknife's acceleration";

    public override string Sentence =>
        "The rows are simulated in groups, which makes the statistic more skewed than its single rows show, so the "
        + "limits were widened to allow for the skew of the resamples.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure)
    {
        if (!facts.Design.IsParametric || !procedure.Method.CorrectsMedianBias)
            return null;
        double acceleration = facts.Replicates.StandardisedMoment(3) / 6;
        return Math.Abs(acceleration - procedure.Distribution.Acceleration()) > Material && facts.GoesByLabels
            ? bootstrap => Reaching(procedure.Method)(bootstrap with { Acceleration = () => acceleration })
            : null;
    }
}
