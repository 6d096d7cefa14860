namespace BootstrapStats;

/// <summary>
/// No method corrects a large bias well, nor one that comes of a kink. Study: the audit's largest of many means.
/// </summary>
internal sealed class LargeBiasRule() : ReplicateRule(WarningCode.LargeBias)
{
    private const double Large = 0.5;
    private const double Kink = 0.15;

    /// <summary>A median of deviations that sits above a gap in the data seems biased downwards, and is not.</summary>
    private const double LargeForJumps = 0.8;

    /// <summary>A divisor n − 1 to one of these powers moves the replicates, and not the jackknife.</summary>
    private static readonly double[] DivisorPowers = [0, -1, -0.5, 0.5];

    public override string When =>
        "The bias is over half the standard error; or that of a function differs from its jackknife's by over 0.15 "
        + "of it, as for the largest of many estimates";

    public override BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure)
    {
        // Percentiles allow for the jumps of a stepwise fit, and Anderson-Rubin limits owe nothing to the replicates.
        bool isAllowedFor = procedure is not null
            && (facts.Kind.IsStepwise || facts.Data.Regression?.AndersonRubinLimit is not null);
        if (!ShapeMatters(facts, procedure) || isAllowedFor || TiesRule.Verdict(facts.Ties) is not null)
            return null;

        // The centre may cost a pass, which replicates that lie around the estimate do not call for.
        double noise = 2 / Math.Sqrt(facts.Replicates.Count), error = facts.Replicates.StandardDeviation;
        double offset = Math.Abs(facts.Replicates.Summary.Mean - facts.Bootstrap.Estimate) / error;
        if (offset <= Kink + noise)
            return null;
        double bias = Math.Abs(facts.Bootstrap.Bias) / error;
        bool isFunction = facts.Kind.OfSides is StatisticKind.Unknown && facts.Design.KeepsData;
        bool jumps = facts.Kind.OfSides is StatisticKind.RobustSpread || (isFunction && !facts.Design.IsSerial
            && facts.Bootstrap.Bias * facts.Bootstrap.Estimate < 0 && facts.Influence is { IsSmooth: false });
        return Math.Min(offset, bias) > (jumps ? LargeForJumps : Large) + noise
            || (isFunction && Unexplained(facts) / error > Kink + noise)
            ? Warn(Describe(facts, bias, isFunction))
            : null;
    }

    /// <summary>
    /// A smooth function has the bias that its jackknife shows. The largest of many is smooth only close by.
    /// </summary>
    private static double Unexplained(RunFacts facts)
    {
        if (facts.Design.IsFitted || facts.Run.Warnings.Any(warning => warning.Code == WarningCode.OffCentre)
            || facts.Influence is not { IsSmooth: true } influence)
        {
            return 0;
        }

        (double estimate, int units) = (facts.Bootstrap.Estimate, facts.Data.Size!.Value.Units);
        double rest = facts.Bootstrap.Bias - influence.Bias(estimate);
        return DivisorPowers.Min(power => Math.Abs(rest - power * estimate / units));
    }

    private static string Describe(RunFacts facts, double bias, bool isFunction) =>
        Invariant($"On average the resamples put '{facts.Data.Name}' {bias:F1} standard errors too ")
        + $"{(facts.Bootstrap.Bias > 0 ? "high" : "low")}, so the estimate may be biased and the interval may miss. "
        + (!isFunction ? "Collect more data."
            : facts.Design.IsSerial
                ? "If the function compares neighbouring rows, the joins between blocks break them up: write it with "
                    + "Statistic.OfWindows. Otherwise use a longer series."
            : "Collect more data. If it is the best of several estimates, return them all and use "
                + "SimultaneousIntervals or StepdownPValues; for the losses of many models, use ModelComparison.");
}
