namespace BootstrapStats;

/// <summary>
/// A few rows can set the skew of the pivots, and the wrong way round. Percentiles ignore it. Study: the audit's R²,
/// paired correlations, CUPED, counts and shapes.
/// </summary>
internal sealed class UnsteadyPivotRule : WideningRule
{
    private const int Steady = 500;

    public override string When =>
        "R², paired correlations, CUPED, a Poisson or gamma regression, a skewness, kurtosis, Gini coefficient or "
        + "coefficient of variation, or a function of means, with up to 500 units";

    public override string Sentence =>
        "A studentized interval of this statistic can lean the wrong way in a sample of this size, so the limits "
        + "were widened to the percentiles of the resamples.";

    public static bool MayLean(RunFacts facts, IntervalProcedure procedure) =>
        procedure.Method == IntervalMethod.Studentized && !facts.Design.IsRescaled
        && facts.Data.Size?.DegreesOfFreedom < Steady;

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure) =>
        IsUnsteady(facts.Data) && MayLean(facts, procedure) ? Reaching(IntervalMethod.ExpandedPercentile) : null;

    private static bool IsUnsteady(EstimateFacts facts) => facts.Sides is { Pairing: not null }
        ? facts.Kind.OfSides is StatisticKind.ExplainedVariance or { Scale: PreferredScale.FisherZ }
        : facts.Kind is StatisticKind.ExplainedVariance or StatisticKind.AdjustedComparison
            or StatisticKind.LogLinearCoefficient or { OfSides: StatisticKind.Shape or StatisticKind.FunctionOfMeans };
}
