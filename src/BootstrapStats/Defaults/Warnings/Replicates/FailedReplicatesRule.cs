namespace BootstrapStats;

/// <summary>What is left of the replicates may not stand for all of them.</summary>
internal sealed class FailedReplicatesRule() : ReplicateRule(WarningCode.FailedReplicates)
{
    private const double Few = 0.02;

    public override string When =>
        "The statistic is NaN or infinite on some resamples; in a linear model, on 2% or more";

    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure) =>
        procedure is null || Matters(facts, procedure) ? facts.Failures.FirstOrDefault() : null;

    private static bool Matters(RunFacts facts, IntervalProcedure procedure) => facts switch
    {
        // Even a share's limits rest on the spread of a survey's replicates.
        { Design.IsSurvey: true } => true,

        // A curve that falls short has its rank among the replicates, and a limit that it reaches says so itself.
        { Kind.OfSides: StatisticKind.Censored } => procedure.Method.UsesReplicates && facts.UndefinedShare > 0,

        // A few resamples that lack a rare level of a predictor say nothing against the others.
        { Data.Regression.Model.IsLinear: true } => facts.FailedShare >= Few,
        _ => procedure.Method != AnalyticMethod.Beta,
    };
}
