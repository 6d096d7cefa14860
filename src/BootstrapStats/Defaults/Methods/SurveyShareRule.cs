namespace BootstrapStats;

/// <summary>
/// Korn and Graubard's limits: those of the independent rows that would give the design's standard error. Study: the
/// audit's surveys.
/// </summary>
internal sealed class SurveyShareRule : MethodRule
{
    public override string When => "A share under a survey's design";

    public override string Sentence =>
        "This is a share in a survey, so the limits come from the beta distribution, for as many independent rows "
        + "as the design is worth.";

    public override IntervalProcedure? Choose(RunFacts facts)
    {
        if (!facts.Design.IsSurvey || facts.Kind is not StatisticKind.Share { Whole: var whole }
            || facts.Bootstrap is not { HasEnough: true, Size: { } size } bootstrap)
        {
            return null;
        }

        double share = Math.Clamp(bootstrap.Estimate / whole, 0, 1);
        double trials = facts.Replicates.IsDegenerate || share is 0 or 1
            ? size.Units
            : EventCount.EffectiveTrials(share, facts.Replicates.StandardDeviation / whole, size);
        return new(bootstrap with { AnalyticLimit = ShareLimits.Of(share, trials, whole).At }, AnalyticMethod.Beta);
    }
}
