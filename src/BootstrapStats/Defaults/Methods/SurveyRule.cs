namespace BootstrapStats;

/// <summary>A design's replicates give a variance, but not its uncertainty. Study: the audit's surveys.</summary>
internal sealed class SurveyRule : MethodRule
{
    public override string When => "`Survey` or `ReplicateWeights`, unless infinite data makes replicates infinite";

    public override string Sentence =>
        "The data is a survey, so the limits are Student's t times the standard error away, on the degrees of "
        + "freedom of its design.";

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.Design.IsSurvey && !(facts.Replicates.HasInfinite && facts.Design.HasInfinity)
            ? new(facts.Bootstrap, DesignMethod.Instance)
            : null;
}
