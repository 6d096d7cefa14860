namespace BootstrapStats;

/// <summary>
/// A fit takes up part of each long run of errors, which leaving the run out shows. Study: the audit's series.
/// </summary>
internal sealed class SerialErrorsRule : WideningRule
{
    public override string When => "A regression under `DependentWild`";

    public override string Sentence =>
        "The fit hides part of the dependence among its errors, so the limits were widened to those of a jackknife "
        + "over blocks.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure) =>
        facts.Design.Any(scheme => scheme is { KeepsUnits: true, Dependence.IsSerial: true })
        && facts.Data.Size is { } size && facts.Influence?.StandardError() is { } error && double.IsFinite(error)
            ? Reaching(error, size.DegreesOfFreedom)
            : null;
}
