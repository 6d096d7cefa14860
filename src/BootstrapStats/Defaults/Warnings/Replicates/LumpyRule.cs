namespace BootstrapStats;

/// <summary>
/// Limits that jump between a few values miss their level. The percentiles of a stepwise fit allow for its jumps.
/// </summary>
internal sealed class LumpyRule() : TiesRule(WarningCode.LumpyDistribution)
{
    public override string When => "Over 25% of the replicates have one value";

    public static bool Shows(Ties ties) => ties.Largest > 0.25;

    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure) =>
        procedure is not null && facts.Kind.IsStepwise ? null : base.Check(facts, procedure);

    protected override string Describe(EstimateFacts facts, Ties ties) => Invariant(
        $"{100 * ties.Largest:F0}% of the resamples give '{facts.Name}' one and the same value, so the limits jump "
        + $"between a few numbers and may miss more often than the level says. Collect more data, or measure it more "
        + $"finely.");
}
