namespace BootstrapStats;

/// <summary>
/// A studentized interval is all but always the longer. Where it is not, the standard error shrinks with the estimate,
/// as that of a product does near zero. Study: the audit's mediation.
/// </summary>
internal sealed class ShortPivotRule : WideningRule
{
    private const double Short = 0.95;

    public override string When =>
        "A function of under 200 units is studentized by a jackknife, or one of means by its own standard error, and "
        + "at 95% that interval is under 0.95 times as long as the percentile one";

    public override string Sentence =>
        "The studentized interval was shorter than the spread of the resamples, as it can be for a product, so the "
        + "limits were widened to their percentiles.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure) =>
        (procedure.Method == PivotalMethod.Jackknifed ? !PivotBoundRule.IsLarge(facts.Data)
            : procedure.IsStudentized && facts.Kind.OfSides is StatisticKind.FunctionOfMeans)
        && Usual(procedure, procedure.Method).Width < Short * Usual(procedure, IntervalMethod.Percentile).Width
            ? Reaching(IntervalMethod.Percentile)
            : null;
}
