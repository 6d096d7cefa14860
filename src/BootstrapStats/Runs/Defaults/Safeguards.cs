namespace BootstrapStats;

/// <summary>
/// Widens a default interval where resamples are known to show too little of the uncertainty, or warns where nothing
/// would be enough.
/// </summary>
internal static class Safeguards
{
    /// <summary>From this many degrees of freedom, even a shaky pivot covers.</summary>
    private const int SteadyPivots = 500;

    public static IntervalRule Apply(
        IntervalRule rule, BootstrapRun run, int component, DirectLimits? direct, WarningList warnings)
    {
        if (!rule.Method.UsesReplicates)
        {
            if (rule.Method == DirectMethod.OrderStatistics
                && run.Analysis.Any(scheme => !scheme.Dependence.Units.AreSingleRows))
            {
                warnings.Add(
                    WarningCode.SmallSample,
                    "So few values lie beyond the quantile that its limits are order statistics, which take the rows "
                    + "as independent. Use more data, or a nearer quantile.");
            }

            return rule;
        }

        if (direct is { WhyUnbounded: not null })
            rule = rule.Widened(_ => (p, limit) => direct.At(p) is var own && double.IsInfinity(own) ? own : limit);
        if (rule.Distribution.Replicates.IsDegenerate)
            return rule;
        if (direct is null && run.Analysis.Rare is { } rare)
            rule = rule.Widened(_ => (p, _) => rare.At(p));
        rule = ForDenominator(rule, run.Analysis, component);
        rule = ForInstruments(rule, run.Analysis, component);
        rule = ForLeverage(rule, run, component);
        rule = ForShakyPivot(rule, run.Analysis);
        rule = ForCorrelation(rule, run.Analysis);
        rule = ForFittedRuns(rule, run, component);
        rule = PersistenceSafeguard.Apply(rule, run, component, warnings);
        return ForPosterior(rule, run.Analysis);
    }

    private static IntervalRule ForDenominator(IntervalRule rule, Analysis analysis, int component)
    {
        if (analysis.DenominatorOf(component) is not { Noise: > 0.2 } denominator || analysis.Size is not { } size)
            return rule;
        return rule.Widened(bootstrap => (p, _) =>
            bootstrap.Estimate + denominator.Reach(StudentT.Quantile(p, size.DegreesOfFreedom))) with
        {
            WhyUnbounded = _ => "The denominator's own interval holds zero, so the ratio could be of any size. "
                + "Use a difference, or more data.",
        };
    }

    private static IntervalRule ForInstruments(IntervalRule rule, Analysis analysis, int component) =>
        analysis.WeakLimitsOf(component) is not { } limit ? rule : rule.Widened(_ => (p, _) => limit(p)) with
        {
            WhyUnbounded = _ => "The instruments are too weak to rule out values however distant. The model's "
                + "AndersonRubin set shows whether any are ruled out; use stronger instruments, or more data.",
        };

    /// <summary>The residuals of a unit with much weight hide its error, which leaving it out shows.</summary>
    private static IntervalRule ForLeverage(IntervalRule rule, BootstrapRun run, int component)
    {
        Analysis analysis = run.Analysis;
        if (analysis.LeverageOf(component) is not { Units: >= FailureChecks.FewestEffectiveUnits and < 12 } leverage
            || analysis.Properties.Quantile is not null)
        {
            return rule;
        }

        bool hasClusters = analysis.Any(scheme => !scheme.Dependence.Units.AreSingleRows);
        if (leverage.Units * (hasClusters ? 2 : 5) > analysis.Size?.Units)
            return rule;
        double error = leverage.Error?.Invoke() ?? run.Influences[component].StandardError();
        int freedom = (int)Math.Round(1.5 * leverage.Units);
        return rule.Widened(bootstrap => (p, _) => bootstrap.Estimate + error * StudentT.Quantile(p, freedom));
    }

    /// <summary>A few rows can set the skew of the pivots, and the wrong way round. Percentiles ignore it.</summary>
    private static IntervalRule ForShakyPivot(IntervalRule rule, Analysis analysis) =>
        analysis is { Properties.HasShakyPivot: true, IsRescaled: false, Size.DegreesOfFreedom: < SteadyPivots }
        && rule.Method == IntervalMethod.Studentized
            ? ToCover(rule, IntervalMethod.ExpandedPercentile)
            : rule;

    /// <summary>
    /// Long-tailed pairs make the pivot shaky. And when no row happens to be large in both, the resamples vary less
    /// than even normal pairs would, so the limits reach Fisher's too.
    /// </summary>
    private static IntervalRule ForCorrelation(IntervalRule rule, Analysis analysis)
    {
        static bool IsLongTailed(ValueCounts margin) => margin.Shape() is var (skewness, kurtosis)
            && (Math.Abs(skewness) > Math.Max(1, 5 / Math.Sqrt(margin.Total)) || kurtosis > 6);
        if (rule.Method != IntervalMethod.Studentized
            || analysis is not { IsRescaled: false, Size.Units: > 3 and < SteadyPivots and var rows }
            || !analysis.Correlated.Any(IsLongTailed))
        {
            return rule;
        }

        return ToCover(rule, IntervalMethod.ExpandedPercentile).Widened(bootstrap => (p, _) =>
            Math.Tanh(Math.Atanh(bootstrap.Estimate) + StudentT.Quantile(p, rows - 2) / Math.Sqrt(rows - 3)));
    }

    /// <summary>A fit takes up part of each long run of errors, which leaving the run out shows.</summary>
    private static IntervalRule ForFittedRuns(IntervalRule rule, BootstrapRun run, int component)
    {
        if (!run.Analysis.Any(scheme => scheme is { KeepsUnits: true, Dependence.IsSerial: true })
            || run.Analysis.Size is not { } size)
        {
            return rule;
        }

        double error = run.Influences[component].StandardError();
        return !double.IsFinite(error) ? rule : rule.Widened(
            bootstrap => (p, _) => bootstrap.Estimate + error * StudentT.Quantile(p, size.DegreesOfFreedom));
    }

    /// <summary>A posterior's quantiles make no allowance for a small sample, or for skew.</summary>
    private static IntervalRule ForPosterior(IntervalRule rule, Analysis analysis)
    {
        if (!analysis.Any(scheme => scheme.IsPosterior) || rule.Method != IntervalMethod.Percentile
            || (analysis.Size?.Units >= (analysis.Properties.IsLocation ? 50 : 200)
                && !(Math.Abs(rule.Distribution.Acceleration()) > 0.03)))
        {
            return rule;
        }

        return ToCover(rule, analysis.HasStandardErrors ? IntervalMethod.Studentized : IntervalMethod.ExpandedBCa);
    }

    private static IntervalRule ToCover(IntervalRule rule, IntervalMethod method) => rule.Widened(bootstrap =>
    {
        Func<double, double> limit = new IntervalRule(bootstrap, method).LimitFunction();
        return (p, _) => limit(p);
    });
}
