namespace BootstrapStats;

/// <summary>
/// Replaces the bootstrap by analytic limits where an estimate rests on a small count, since no resample can show what
/// the sample lacks. A comparison joins the limits of its sides.
/// </summary>
internal abstract class SmallCountRule : MethodRule
{
    /// <summary>Whether one of these rules watches over an estimate, and takes over before its ties do harm.</summary>
    public static bool Watches(EstimateFacts facts, IntervalProcedure? procedure) => procedure is not null
        && (!procedure.Method.UsesReplicates || (Suits(facts.Design)
            && (facts.Sides is { Pairing: null } sides ? sides.Both.All(IsCounted) : IsCounted(facts))));

    public sealed override IntervalProcedure? Choose(RunFacts facts) => LimitsOf(facts.Data) is ({ } limits, true)
        ? new(facts.Bootstrap with { AnalyticLimit = limits.At }, limits.Method) { WhyUnbounded = limits.WhyUnbounded }
        : null;

    /// <summary>The limits, if it is that kind of estimate, and whether they are to replace the bootstrap.</summary>
    public (AnalyticLimits? Limits, bool AreNeeded) LimitsOf(EstimateFacts facts)
    {
        if (!Suits(facts.Design))
            return default;
        if (facts.Sides is not { } sides)
            return OfOneSample(facts, facts.Kind);
        (AnalyticLimits? first, bool one) = OfOneSample(sides.First, sides.Second.Kind);
        (AnalyticLimits? second, bool other) = OfOneSample(sides.Second, sides.First.Kind);
        if (first is null || second is null)
            return default;

        // Paired far quantiles count as independent, which errs towards wider limits.
        AnalyticLimits? limits = sides.Pairing is not null && facts.HasStandardError
            ? PairedLimits.Of(sides)?.OfShares(first, second)
            : sides.Pairing is null || one || other ? AnalyticLimits.Compare(first, second, sides.Contrast)
            : null;
        return (limits, limits is { IsSparse: true });
    }

    /// <summary>The same for one sample, given the kind of whatever it is compared with.</summary>
    protected abstract (AnalyticLimits?, bool) OfOneSample(EstimateFacts facts, StatisticKind other);

    private static bool Suits(ResamplingDesign design) => !(design.IsParametric || design.IsTilted || design.IsSurvey);

    private static bool IsCounted(EstimateFacts facts) =>
        facts.Events is not null || facts.ScoreAsShare is not null || facts.Risks is not null
        || facts is { OrderStatistic: not null, Kind: StatisticKind.Quantile { Probability: > 0 and < 1 } };
}
