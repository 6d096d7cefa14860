namespace BootstrapStats;

/// <summary>Replicates that are all alike say nothing of the uncertainty.</summary>
internal sealed class ConstantReplicatesRule() : ReplicateRule(WarningCode.DegenerateDistribution)
{
    public override string When =>
        "Every replicate is the same. Zeros alone get the limits of a share and this warning too, since they may "
        + "be amounts";

    /// <summary>Whether a rule for small counts has the limits in hand, and can be sure that these are counts.</summary>
    public static bool IsAllowedFor(EstimateFacts facts, IntervalProcedure? procedure) =>
        SmallCountRule.Watches(facts, procedure) && facts switch
        {
            { Kind.OfSides: StatisticKind.Censored } => !procedure!.Method.UsesReplicates,
            { Kind.IsMetric: true } => true,

            // Zeros alone may as well be revenue as events, and a constant is no sample of anything.
            { Design.KeepsData: false } => facts.Estimate != 0,
            _ => facts.Samples.Any(sample => sample.Measure == Measure.Events
                || (sample.Column is { } all && all.AsSpan().ContainsAnyExcept(facts.Kind.IsQuantile ? all[0] : 0))),
        };

    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure) =>
        facts is { Bootstrap.HasEnough: true, Replicates.IsDegenerate: true } && !IsAllowedFor(facts.Data, procedure)
            ? Warn(
                $"Every resample gives '{facts.Data.Name}' the same value, so they cannot show how uncertain it is. "
                + "Check whether the data is constant or heavily tied, or lacks a rare kind of value, and collect "
                + "more if so.")
            : null;
}
